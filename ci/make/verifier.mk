# The class path of the tools that check proofs. A rule that uses it needs build/verifier.ok.
VERIFIER_PATH := build/verifier/*

# After build/plumbline, so that two Maven runs never write to java/*/target at once.
build/verifier.ok: build/plumbline $(call sources-of,verifier)
	@$(call package-tool,verifier,build/verifier)
	@touch $@
