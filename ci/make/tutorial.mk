# The generator's jar carries these for `plumbline generate`; its pom has the same list.
build/plumbline: LICENSE ci/require coq/Statements.v coq/allowed-axioms.txt coq/proofs.mk \
  coq/report-theorems coq/Contracts/Filters.v coq/Contracts/Vocabulary.v \
  jml-specs/spec/Doubles.jml jml-specs/spec/Exact.jml \
  $(wildcard $(addprefix coq/,Arith/*.v Bound/*.v Jvm/*.v Stages/*.v))

.PHONY: tutorial
tutorial: build/plumbline ## Follow docs/tutorial.md outside the checkout, proof included
	@ci/require gappa
	@ci/check-tutorial
