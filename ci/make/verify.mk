# docs/verification.md describes these targets.
PROVERS := gappa coq libcoq-flocq libcoq-gappa
VERIFIER = $(JAVA) -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djobs=$(JOBS) -cp '$(VERIFIER_PATH)' \
  org.plumbline.verifier.Verifier

# $(call check-proofs,JAR,OUT) checks the Coq theorems against a jar.
check-proofs = $(MAKE) -f coq/proofs.mk JAR='$(1)' OUT=$(2) BUILD_TOOL="$(BUILD_TOOL)"

# Each of these files exists only once its check has passed, and says what was checked.
CHECKS := build/drift.ok build/proofs/assumptions.ok build/model.ok build/reproducible.ok \
  build/tested.ok

# Other fragments add their checks as prerequisites of verify-checks.
.PHONY: verify verify-checks discard-audit
verify: discard-audit build/plumbline ## Check every proof, and write the report to build/audit
	@ci/require $(PROVERS)
	@$(MAKE) --jobs=$(JOBS) verify-checks ONLY=
	@$(VERIFIER) audit $(CORE_JAR) $(CHECKS)

# First of all, so that no failure leaves the report of an earlier run.
discard-audit:
	@rm -rf build/audit

verify-checks: build/verifier.ok $(CHECKS)

.PHONY: verify-coq
# One headline theorem comes first, so that a newcomer need not wait for them all.
verify-coq: build/plumbline
	@+$(call check-proofs,$(CORE_JAR),build/proofs) theorems THEOREMS=Orient2d
	@sed -n '/orient2d_exact$$/,/^[^ ]/{/^Axioms/!s/^/proved   /p}' build/proofs/Reports/Orient2d.txt
	@+$(call check-proofs,$(CORE_JAR),build/proofs) all assumptions

build/proofs/assumptions.ok: verify-coq ;

build/drift.ok: build/plumbline ci/check-drift .gitattributes $(shell find gappa-proofs coq jml-specs)
	@rm -rf $@ build/generated
	@$(BUILD_TOOL) sources build/generated
	@ci/check-drift build/generated | tee $@

build/model.ok: build/verifier.ok build/proofs/assumptions.ok
	@$(VERIFIER) model $(CORE_JAR) | tee $@

# After the other Maven runs, which may be downloading the same plugins.
build/reproducible.ok: build/plumbline ci/check-reproducible | build/tested.ok
	@ci/check-reproducible $(CORE_JAR) | tee $@

# The report calls a method tested only if these tests pass and JaCoCo sees them execute it.
TESTED := $(LIBRARIES)
COVERAGE_AGENT = $(CURDIR)/$$(echo build/verifier/org.jacoco.agent-*.jar)
build/tested.ok: build/plumbline $(shell find $(TESTED:%=java/%/src/test)) | build/verifier.ok
	@rm -f $@ build/tested.exec
	@$(MVN) test --also-make --projects $(call commas,$(TESTED)) \
	  "-DargLine='-javaagent:$(COVERAGE_AGENT)=destfile=$(CURDIR)/build/tested.exec,includes=org.plumbline.*'" \
	  > build/tested.log 2>&1 || { cat build/tested.log; echo "tests    REJECTED"; exit 1; }
	@echo "tests    ok  the tests of the libraries pass: $(TESTED)" | tee $@

# A copy is checked, so that the digest is that of the bytes that Coq saw.
GIVEN_JAR := build/verify-jar/given.jar
.PHONY: verify-jar
verify-jar: build/verifier.ok ## Check the theorems against the class files of any core jar: JAR=path
	@[ -n "$${JAR:-}" ] || { echo "Name the jar: make verify-jar JAR=path" >&2; exit 2; }
	@[ -f "$$JAR" ] || { echo "There is no file $$JAR" >&2; exit 2; }
	@mkdir -p $(dir $(GIVEN_JAR)) && cat < "$$JAR" > $(GIVEN_JAR)
	@$(VERIFIER) jar $(GIVEN_JAR) $(CORE_JAR)
	@ci/require $(PROVERS)
	@+$(call check-proofs,$(GIVEN_JAR),build/verify-jar) --jobs=$(JOBS) theorems agreement || \
	  { echo "jar      REJECTED  the theorems of plumbline-core $(VERSION) fail for $$JAR" >&2; exit 1; }
	@$(VERIFIER) jar --proofs build/verify-jar $(GIVEN_JAR) $(CORE_JAR) $(THEOREMS)

.PHONY: recheck
recheck: build/plumbline ## Check the compiled proofs again with coqchk, Coq's standalone kernel
	@ci/require $(PROVERS)
	@+$(call check-proofs,$(CORE_JAR),build/proofs) --jobs=$(JOBS) recheck
