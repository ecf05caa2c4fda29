# The class path of the tools that check proofs. A rule that uses it needs build/verifier.ok.
VERIFIER_PATH := build/verifier/*

# After build/plumbline, so that two Maven runs never write to java/*/target at once.
build/verifier.ok: build/plumbline $(call sources-of,verifier)
	@echo "maven    verifier"
	@$(MVN) package -Dmaven.test.skip --also-make --projects verifier
	@rm -rf build/verifier && mkdir -p build/verifier
	@cp java/verifier/target/plumbline-verifier-$(VERSION).jar java/verifier/target/lib/*.jar build/verifier/
	@touch $@
