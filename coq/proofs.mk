# Checks the theorems of coq/Theorems against the class files of one jar. The caller sets:
#   JAR         the jar
#   OUT         a folder for what depends on the jar: Bytecode/, Theorems/ and Reports/
#   BUILD_TOOL  the command that runs org.plumbline.generator.BuildTool
# What does not depend on the jar is kept in THEORY, and serves every jar.

MAKEFLAGS += --no-builtin-rules --no-print-directory
SHELL := bash
.SHELLFLAGS := -eu -o pipefail -c
.DELETE_ON_ERROR:

THEORY ?= build/coq
THEOREMS ?= $(basename $(notdir $(wildcard coq/Theorems/*.v)))

PATHS := -Q $(THEORY) Plumbline -Q $(OUT)/Bytecode Plumbline.Bytecode \
  -Q $(OUT)/Theorems Plumbline.Theorems
COQC := coqc -q -noglob $(PATHS)

scripts := $(shell find gappa-proofs -name '*.g')
certificates := $(scripts:gappa-proofs/%.g=$(THEORY)/Certificates/%.v)
theory := $(patsubst coq/%,$(THEORY)/%,$(shell find coq -name '*.v' -not -path 'coq/Theorems/*'))
theorem_files := $(wildcard coq/Theorems/*.v)
theorems := $(theorem_files:coq/%=$(OUT)/%)
bytecode := $(theorem_files:coq/Theorems/%=$(OUT)/Bytecode/%)
sources := $(certificates) $(theory) $(theorems) $(bytecode)

.PHONY: all theorems always
all: theorems $(certificates:=o) $(theory:=o)
theorems: $(THEOREMS:%=$(OUT)/Reports/%.txt)

# Sources are copied when their text differs, so that dates cannot hide a change or feign one.
copy-if-changed = cmp -s $< $@ || { mkdir -p $(@D) && cp $< $@; }

$(certificates:.v=.g): $(THEORY)/Certificates/%: gappa-proofs/% always
	@$(copy-if-changed)

$(certificates): %.v: %.g
	@gappa -Bcoq $< | $(BUILD_TOOL) certificate $@
	@touch $@
	@echo "gappa    ok  gappa-proofs/$(<:$(THEORY)/Certificates/%=%)"

$(theory): $(THEORY)/%: coq/% always
	@$(copy-if-changed)

$(theorems): $(OUT)/%: coq/% always
	@$(copy-if-changed)

# The jar is read on every run, whatever its date. Only listings that differ are rewritten.
ifndef MAKE_RESTARTS
$(shell $(BUILD_TOOL) bytecode '$(JAR)' $(OUT)/Bytecode $(theorem_files))
ifneq ($(.SHELLSTATUS),0)
$(error the class files of $(JAR) were refused)
endif
endif

# Long methods are deep terms, for which the default stack is too small.
%.vo: %.v
	@ulimit -S -s hard; $(COQC) $< || { echo "coq      REJECTED  $<"; exit 1; }
	@echo "coq      ok  $<"

$(OUT)/Reports/%.txt: $(OUT)/Theorems/%.vo coq/report-theorems coq/allowed-axioms.txt
	@mkdir -p $(@D)
	@ulimit -S -s hard; bash coq/report-theorems $(<:.vo=.v) $@ $(COQC)

$(OUT)/dependencies.mk: $(sources)
	@coqdep $(PATHS) $^ > $@

include $(OUT)/dependencies.mk
