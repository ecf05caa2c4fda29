# docs/jml.md describes these targets.

# With its usual inlining and thresholds, the JIT compiler takes longer over KeY than it saves.
KEY_JIT := -XX:MaxInlineLevel=3 -XX:FreqInlineSize=50 -XX:InlineSmallCode=500 \
  -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=4000 \
  -XX:Tier4CompileThreshold=60000

# KeY keeps settings under the home folder, and those of the user must not reach it.
key = rm -rf build/key/$(1)-home && $(JAVA) $(KEY_JIT) -XX:+UseSerialGC -Xms1g -Xmn512m -Xss64m \
  -Duser.home=build/key/$(1)-home -cp '$(VERIFIER_PATH)' org.plumbline.verifier.Verifier $(1)

verify-checks: verify-key

.PHONY: verify-key mutants-key mutants-key-quick
verify-key: build/verifier.ok ## Check the JML contracts with KeY: [ONLY=parts of methods' names]
	@$(call key,key) --only='$(ONLY)'

mutants-key: build/verifier.ok
	@$(call key,key-mutants) --only='$(ONLY)'

mutants-key-quick: build/verifier.ok
	@$(call key,key-mutants) --quick

OPENJML ?= openjml

.PHONY: openjml
openjml: ## Type-check the JML contracts with an installed OpenJML: [OPENJML=path]
	@ci/check-openjml '$(OPENJML)'
