# The generator's jar carries these for `plumbline generate`; its pom has the same list.
build/plumbline: LICENSE ci/require coq/proofs.mk coq/report-theorems \
  jml-specs/written/spec/Doubles.jml jml-specs/written/spec/Exact.jml \
  $(shell find coq/Trusted coq/Theory -type f -not -path '*/Theorems/*')

.PHONY: tutorial
tutorial: build/plumbline ## Follow docs/tutorial.md outside the checkout, and prove sample formulas
	@ci/require gappa
	@ci/check-tutorial
