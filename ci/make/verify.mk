PROVERS := gappa coq libcoq-flocq libcoq-gappa

# $(call check-proofs,JAR,OUT) checks the Coq theorems against a jar.
check-proofs = $(MAKE) -f coq/proofs.mk JAR='$(1)' OUT=$(2) BUILD_TOOL="$(BUILD_TOOL)"

# Other fragments add their checks as prerequisites of verify-checks.
.PHONY: verify verify-checks
verify: build/plumbline ## Check every proof, and write the report to build/audit
	@ci/require $(PROVERS)
	@$(MAKE) --jobs=$(JOBS) verify-checks

verify-checks: build/drift.ok verify-coq

.PHONY: verify-coq
verify-coq: build/plumbline
	@+$(call check-proofs,$(CORE_JAR),build/proofs)

build/drift.ok: build/plumbline $(shell find gappa-proofs coq $(wildcard jml-specs))
	@rm -rf build/generated
	@$(BUILD_TOOL) sources build/generated
	@ci/check-drift build/generated
	@touch $@
