# CONTRIBUTING.md gives the layout of the cases.
.PHONY: conformance
conformance: build/conformance.ok ## Run the outside test cases in the folder CASES=DIR: [KINDS="overlay node"]
	@$(JAVA) -cp 'build/conformance/*' org.plumbline.conformance.Conformance "$(CASES)" $(KINDS)

build/conformance.ok: build/plumbline $(call sources-of,oracle conformance)
	@$(call package-tool,conformance,build/conformance)
	@touch $@
