# CONTRIBUTING.md gives the layout of the cases.
.PHONY: conformance
conformance: build/plumbline ## Run the outside test cases in the folder CASES=DIR
	@$(JAVA) -cp 'build/tools/*' org.plumbline.cli.Conformance "$(CASES)"
