# CONTRIBUTING.md describes these targets and their variables.
MODE := full
GROUPS :=
ONLY :=

# Its collector counts live bytes exactly. It times threads and certifying itself, so it keeps as
# much heap between samples as JMH's JVMs do.
BENCH := $(JAVA) -Xms4g -Xmx6g -XX:+UseSerialGC -XX:MarkSweepDeadRatio=0 \
  -cp 'build/bench/lib/*' org.plumbline.bench.Bench
CGAL_PEER := build/bench/cgal-peer
QHULL_PEER := build/bench/qhull-peer
TETGEN_PEER := build/bench/tetgen-peer
GEOS_PEER := build/bench/geos-peer
GEOS_RELATIONS := build/bench/geos-relations
ATLAS := build/bench/atlas
BUNNY := build/bench/bunny.js

# $(call for-groups,GROUPS,FILES) gives the files if one of the groups will run.
for-groups = $(if $(if $(GROUPS),$(filter $(1),$(GROUPS)),all),$(2))
BENCH_NEEDS := $(call for-groups,predicates mesh shapes constrained,$(CGAL_PEER)) \
  $(call for-groups,solids,$(CGAL_PEER) $(BUNNY)) \
  $(call for-groups,hulls,$(QHULL_PEER)) \
  $(call for-groups,namesakes,$(ATLAS)/land-10m.json $(ATLAS)/counties-10m.json) \
  $(call for-groups,threads,$(ATLAS)/counties-10m.json) \
  $(call for-groups,mesh,$(TETGEN_PEER)) \
  $(call for-groups,validity,$(GEOS_RELATIONS) $(ATLAS)/land-10m.json $(ATLAS)/counties-10m.json) \
  $(call for-groups,constrained,$(ATLAS)/land-10m.json) \
  $(call for-groups,overlay buffers,$(GEOS_PEER) $(ATLAS)/land-10m.json $(ATLAS)/counties-10m.json) \
  $(call for-groups,layers,$(GEOS_PEER) $(ATLAS)/counties-10m.json) \
  $(call for-groups,relations,$(GEOS_RELATIONS) $(ATLAS)/land-10m.json $(ATLAS)/counties-10m.json) \
  $(call for-groups,files,build/bench/gdal.ok $(ATLAS)/counties-10m.json)

.PHONY: bench
bench: build/bench/lib.ok $(BENCH_NEEDS) ## Benchmark beside the peers: [MODE=quick] [GROUPS="predicates mesh"]
	@$(BENCH) --mode '$(MODE)' --only '$(ONLY)' $(GROUPS)

.PHONY: bench-docs
bench-docs: build/bench/lib.ok ## Copy the results of make bench into docs/performance.md
	@$(BENCH) publish build/bench docs

# A copy of the jars, so that another build cannot change them during a run.
build/bench/lib.ok: build/plumbline $(call sources-of,oracle bench)
	@$(call package-tool,bench,build/bench/lib)
	@touch $@

$(CGAL_PEER): java/bench/src/main/cpp/cgal-peer.cpp $(wildcard java/bench/src/main/cpp/*.h)
	@ci/require g++ libcgal-dev
	@mkdir -p $(@D)
	g++ -std=c++17 -O3 -DNDEBUG -frounding-math $< -o $@ -lmpfr -lgmp

$(QHULL_PEER): java/bench/src/main/cpp/qhull-peer.cpp java/bench/src/main/cpp/peer.h
	@ci/require g++ libqhull-dev
	@mkdir -p $(@D)
	g++ -std=c++17 -O3 $< -o $@ -lqhull_r

$(TETGEN_PEER): java/bench/src/main/cpp/tetgen-peer.cpp java/bench/src/main/cpp/peer.h
	@ci/require g++ libtet1.5-dev
	@mkdir -p $(@D)
	g++ -std=c++17 -O3 $< -o $@ -ltet

$(GEOS_PEER) $(GEOS_RELATIONS): build/bench/%: java/bench/src/main/cpp/%.cpp
	@ci/require g++ libgeos-dev
	@mkdir -p $(@D)
	g++ -std=c++17 -O3 $< -o $@ -lgeos_c

$(BUNNY):
	@ci/require npm
	@mkdir -p $(@D)
	cd $(@D) && tar -xzOf "$$(npm pack --silent bunny@1.0.1)" package/index.js > $(@F)

build/bench/gdal.ok:
	@ci/require gdal-bin
	@mkdir -p $(@D)
	@touch $@

$(ATLAS)/land-10m.json: PACKAGE := world-atlas@2.0.2
$(ATLAS)/counties-10m.json: PACKAGE := us-atlas@3.0.1
$(ATLAS)/%.json:
	@ci/require npm
	@mkdir -p $(@D)
	cd $(@D) && tar -xzOf "$$(npm pack --silent $(PACKAGE))" package/$(@F) > $(@F)
