# Checks the theorems of coq/*/Theorems against the class files of one jar. The caller sets:
#   JAR         the jar
#   OUT         a folder for what depends on the jar: Bytecode/, Theorems/ and Reports/
#   BUILD_TOOL  the command that runs org.plumbline.generator.BuildTool
# What does not depend on the jar is kept in THEORY, and serves every jar.

MAKEFLAGS += --no-builtin-rules --no-print-directory
SHELL := bash
.SHELLFLAGS := -eu -o pipefail -c
.DELETE_ON_ERROR:

THEORY ?= build/coq
theorem_files := $(wildcard coq/*/Theorems/*.v)
every_theorem := $(basename $(notdir $(theorem_files)))
ifneq ($(words $(every_theorem)),$(words $(sort $(every_theorem))))
$(error two files of coq/*/Theorems have the same name)
endif
THEOREMS ?= $(every_theorem)

PATHS := -Q $(THEORY) Plumbline -Q $(OUT)/Bytecode Plumbline.Bytecode \
  -Q $(OUT)/Theorems Plumbline.Theorems
COQC := coqc -q -noglob $(PATHS)

# Long methods are deep terms, for which the default stack is too small.
DEEP := ulimit -S -s hard;

# With Coq's own larger young heap, a short file spends a third of its time getting fresh pages.
export OCAMLRUNPARAM ?= s=8M,o=400
export GLIBC_TUNABLES ?= glibc.malloc.hugetlb=1

scripts := $(if $(wildcard gappa-proofs),$(shell find gappa-proofs -name '*.g'))
certificates := $(scripts:gappa-proofs/%.g=$(THEORY)/Certificates/%.v)
theory := $(patsubst coq/%,$(THEORY)/%,$(shell find coq -name '*.v' -not -path 'coq/*/Theorems/*'))
theorems := $(every_theorem:%=$(OUT)/Theorems/%.v)
bytecode := $(every_theorem:%=$(OUT)/Bytecode/%.v)
sources := $(certificates) $(theory) $(theorems) $(bytecode)

compiled := $(certificates:=o) $(theory:=o) $(theorems:=o)
modules := $(subst /,.,$(patsubst %.vo,Plumbline/%,$(patsubst $(OUT)/%,%,$(compiled:$(THEORY)/%=%))))

unknown := $(filter-out $(every_theorem),$(THEOREMS))
ifneq ($(unknown)$(if $(strip $(THEOREMS)),,none),)
$(error THEOREMS must be some of: $(every_theorem))
endif

.PHONY: all theorems agreement assumptions recheck always
all: theorems $(compiled)
assumptions: $(OUT)/assumptions.ok
agreement: $(THEORY)/Theory/Jvm/Agreement.vo
theorems: $(THEOREMS:%=$(OUT)/Reports/%.txt)

# Sources are copied when their text differs, so that dates cannot hide a change or feign one.
copy-if-changed = cmp -s $< $@ || { mkdir -p $(@D) && cp $< $@; }

$(certificates:.v=.g): $(THEORY)/Certificates/%: gappa-proofs/% always
	@$(copy-if-changed)

script = $(<:$(THEORY)/Certificates/%=gappa-proofs/%)
$(certificates): %.v: %.g
	@gappa -Bcoq $< | $(BUILD_TOOL) certificate $@ || { echo "gappa    REJECTED  $(script)"; exit 1; }
	@touch $@
	@echo "gappa    ok  $(script)"

$(theory): $(THEORY)/%: coq/% always
	@$(copy-if-changed)

$(OUT)/Theorems/%.v: coq/Theory/Theorems/%.v always
	@$(copy-if-changed)

$(OUT)/Theorems/%.v: coq/Generated/Theorems/%.v always
	@$(copy-if-changed)

# The jar is read on every run, whatever its date. Only listings that differ are rewritten.
ifndef MAKE_RESTARTS
$(shell $(BUILD_TOOL) bytecode '$(JAR)' $(OUT)/Bytecode $(theorem_files))
ifneq ($(.SHELLSTATUS),0)
$(error the class files of $(JAR) were refused)
endif

# A compiled file must not outlive its source, or a proof could still rest on it.
orphans := $(filter-out $(sources),\
  $(shell find $(wildcard $(THEORY) $(OUT)/Bytecode $(OUT)/Theorems) -name '*.v'))
$(if $(orphans),$(shell rm -f $(orphans) $(orphans:=o) $(OUT)/dependencies.mk))
endif

# Neither a listing of bytecode nor a file that is checked again adds to the count.
checked = $$(find $(THEORY) $(OUT)/Theorems -name '*.vo' | grep -c '')
progress = $(if $(wildcard $@),again,$(checked) of $(words $(compiled)))

%.vo: %.v
	@$(DEEP) $(COQC) $< || { echo "coq      REJECTED  $<"; exit 1; }
	@echo "coq      ok  $< ($(progress))"

$(every_theorem:%=$(OUT)/Reports/%.statements): $(OUT)/Reports/%.statements: $(OUT)/Theorems/%.vo \
  $(THEORY)/Trusted/Statements.vo coq/report-theorems
	@mkdir -p $(@D)
	@$(DEEP) bash coq/report-theorems statements $(<:.vo=.v) $@ $(COQC)

# Each choice of files has its own list of axioms.
axioms := $(OUT)/Reports/Chosen$(firstword $(shell echo $(THEOREMS) | cksum)).axioms
$(axioms): $(THEOREMS:%=$(OUT)/Theorems/%.vo) coq/report-theorems coq/Trusted/allowed-axioms.txt
	@mkdir -p $(@D)
	@$(DEEP) bash coq/report-theorems axioms '$(THEOREMS:%=$(OUT)/Theorems/%.v)' $@ $(COQC)

$(OUT)/Reports/%.txt: $(OUT)/Reports/%.statements $(axioms) always
	@cat $< $(axioms) > $@

$(OUT)/assumptions.ok: $(compiled) $(OUT)/dependencies.mk coq/refuse-assumptions
	@$(DEEP) bash coq/refuse-assumptions '$(modules)' $(PATHS) | tee $@

# Also the libraries that the proofs use: Coq's own, Flocq and Gappa's.
recheck: all assumptions
	@$(DEEP) coqchk -bytecode-compiler yes $(PATHS) $(modules) 2>&1 | \
	  grep --line-buffered -vE '^ *(checking |\[intern |done\]|$$)'
	@echo "coqchk   ok  $(words $(modules)) files, and all that they load"

# coqdep only warns of a missing file. A trusted file may load no file of ours but trusted ones.
$(OUT)/dependencies.mk: $(sources)
	@! { coqdep $(PATHS) $^ > $@ || echo "coqdep failed"; } 2>&1 | grep . >&2
	@! grep '^$(THEORY)/Trusted/[^ ]*\.vo ' $@ | tr ' ' '\n' | grep '\.vo$$' | \
	  grep -v '^$(THEORY)/Trusted/' | sed 's/^/trusted  REJECTED  a trusted file loads /' | grep . >&2

include $(OUT)/dependencies.mk
