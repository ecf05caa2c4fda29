# docs/verification.md describes these targets. The fragment for KeY adds its own mutants.
.PHONY: mutants mutants-quick mutants-key mutants-key-quick

mutants: build/verifier.ok ## Show that the provers reject damaged code and proofs: [ONLY=name]
	@ci/require $(PROVERS)
	@$(VERIFIER) mutants --only '$(ONLY)' $(CORE_JAR)
	@$(if $(ONLY),,$(MAKE) mutants-key)

mutants-quick: build/verifier.ok ## The same for a few mutants
	@ci/require $(PROVERS)
	@$(VERIFIER) mutants --quick $(CORE_JAR)
	@$(MAKE) mutants-key-quick
