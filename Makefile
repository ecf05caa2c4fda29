# `make help` lists the targets. Each file in ci/make adds those of one topic.

MAKEFLAGS += --no-builtin-rules --no-print-directory
SHELL := bash
.SHELLFLAGS := -eu -o pipefail -c
.DELETE_ON_ERROR:

VERSION := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' java/pom.xml)
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
JAVA := $(if $(JAVA_HOME),$(JAVA_HOME)/bin/)java
MVN := mvn --batch-mode --quiet --file java/pom.xml
LIBRARIES := core planar mesh jts
CORE_JAR := build/lib/plumbline-core-$(VERSION).jar

comma := ,
commas = $(subst $() ,$(comma),$(1))

# The folders too, so that removing a file is noticed.
sources-of = java/pom.xml $(shell find $(1:%=java/%/pom.xml) $(wildcard $(1:%=java/%/src/main) $(1:%=java/%/src/generated)))

# $(call launcher,FOLDER) fills in a launcher whose jars are in that folder, relative to its own.
launcher = sed 's|@JARS@|$(1)|; s|@VERSION@|$(VERSION)|'

# $(call package-tool,MODULE,FOLDER) puts a module's jar and all that it needs in a folder.
package-tool = echo "maven    $(1)" && $(MVN) package -Dmaven.test.skip -Dmaven.javadoc.skip \
  --also-make --projects $(1) && rm -rf $(2) && mkdir -p $(2) && \
  cp java/$(1)/target/plumbline-$(1)-$(VERSION).jar java/$(1)/target/lib/*.jar $(2)

.PHONY: all
all: build/plumbline ## Build the launcher build/plumbline and the jars in build/lib

build/plumbline: ci/dist/plumbline $(call sources-of,$(LIBRARIES) generator io cli) $(wildcard formulas/*)
	@echo "maven    jars"
	@rm -f java/cli/target/*.jar java/*/target/lib/*.jar
	@$(MVN) package -Dmaven.test.skip --also-make --projects jts,cli
	@rm -rf build/lib build/tools && mkdir -p build/lib build/tools
	@cp java/{$(call commas,$(LIBRARIES))}/target/plumbline-*-$(VERSION)*.jar build/lib/
	@cp java/cli/target/*.jar build/tools/
	@grep '^--add-' java/.mvn/jvm.config > build/tools/jvm-options
	@$(call launcher,tools) $< > $@ && chmod 755 $@

BUILD_TOOL := $(JAVA) -XX:TieredStopAtLevel=1 -XX:+UseSerialGC @build/tools/jvm-options \
  -cp 'build/tools/*' org.plumbline.generator.BuildTool

.PHONY: test
test: ## Run the tests
	@ci/require gappa gdal-bin
	mvn --batch-mode --no-transfer-progress --file java/pom.xml test $(TEST_FLAGS)

# Built apart from the rest, so that it works while the generated code does not compile.
.PHONY: generate
generate: ## Rewrite the files that are generated from formulas/
	@ci/require gappa
	$(MVN) package -Dmaven.test.skip --also-make --projects generator
	$(JAVA) @java/.mvn/jvm.config \
	  -cp 'java/generator/target/classes:java/generator/target/lib/*' \
	  org.plumbline.generator.BuildTool sources .

# The formatter itself, for the Java files that are in no Maven module.
format-loose-files = $(JAVA) @build/tools/jvm-options -cp 'build/tools/*' \
  com.google.googlejavaformat.java.Main $(1) $(shell find ci examples -name '*.java')

.PHONY: format
format: build/plumbline ## Format the Java code
	$(MVN) spotless:apply
	$(call format-loose-files,--replace)

.PHONY: lint
lint: build/plumbline ## Check the format, and run Checkstyle, javac -Xlint, Error Prone and ShellCheck
	@ci/require shellcheck
	$(filter-out --quiet,$(MVN)) --no-transfer-progress --activate-profiles lint spotless:check compile checkstyle:check
	$(call format-loose-files,--dry-run --set-exit-if-changed)
	shellcheck $$(grep -rlE '^#!.*\b(ba)?sh$$' .ci ci coq)

.PHONY: clean
clean: ## Remove everything that was built
	rm -rf build java/target java/*/target examples/*/target

.PHONY: help
help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | sort | expand -t 16

include $(wildcard ci/make/*.mk)
