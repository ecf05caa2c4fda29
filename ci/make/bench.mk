# CONTRIBUTING.md describes these targets and their variables.
MODE := full
GROUPS :=
ONLY :=

# This JVM only checks and reports. Its collector counts live bytes exactly.
BENCH := $(JAVA) -Xmx6g -XX:+UseSerialGC -XX:MarkSweepDeadRatio=0 \
  -cp 'build/bench/lib/*' org.plumbline.bench.Bench
CGAL_PEER := build/bench/cgal-peer
BENCH_NEEDS_CGAL := $(if $(GROUPS),$(filter predicates mesh,$(GROUPS)),yes)

.PHONY: bench
bench: build/bench/lib.ok $(if $(BENCH_NEEDS_CGAL),$(CGAL_PEER)) ## Benchmark beside the peers: [MODE=quick] [GROUPS="predicates mesh"]
	@$(BENCH) --mode '$(MODE)' --only '$(ONLY)' $(GROUPS)

.PHONY: bench-docs
bench-docs: build/bench/lib.ok ## Copy the results of make bench into docs/performance.md
	@$(BENCH) publish build/bench docs

# A copy of the jars, so that another build cannot change them during a run.
build/bench/lib.ok: build/plumbline $(call sources-of,core mesh bench)
	@echo "maven    benchmarks"
	@$(MVN) package -Dmaven.test.skip -Dmaven.javadoc.skip --also-make --projects bench
	@rm -rf build/bench/lib && mkdir -p build/bench/lib
	@cp java/bench/target/plumbline-bench-$(VERSION).jar java/bench/target/lib/*.jar build/bench/lib/
	@touch $@

$(CGAL_PEER): java/bench/src/main/cpp/cgal-peer.cpp
	@ci/require g++ libcgal-dev
	@mkdir -p $(@D)
	g++ -std=c++17 -O3 -DNDEBUG -frounding-math $< -o $@ -lmpfr -lgmp
