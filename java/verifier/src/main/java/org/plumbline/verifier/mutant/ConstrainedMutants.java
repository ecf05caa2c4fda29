package org.plumbline.verifier.mutant;

/** Each test of the checkers of constrained triangulations, removed in turn. */
final class ConstrainedMutants extends SkippedTests {
  @Override
  void define() {
    theorems = "ConstrainedCertificates";
    chains();
    regions();
    enclosures();
  }

  private void chains() {
    prefix = "constrained-skips-";
    type = "certificate/ConstrainedChecker";
    tests(
        "accepts",
        "whole-segments",
        "most-corners",
        "most-steps",
        "enough-places",
        "triangulation",
        "range-of-ends",
        "range-of-arcs",
        "starts",
        "chains",
        "circles");
    tests("chainsHold", KEPT, JUMPS + "each-chain");
    tests("chainHolds", "last-end", "steps");
    tests("stepsHold", KEPT, "joined-steps", JUMPS + "tube");
    tests("circlesHold", KEPT, KEPT, KEPT, JUMPS + "excuse", JUMPS + "empty-circle");
    tests("isOnChain", "least-step", "greatest-step", JUMPS + "own-facet", "mate-facet");
  }

  private void regions() {
    prefix = "region-skips-";
    type = "certificate/RegionChecker";
    testsOf(
        "accepts",
        "region_tests",
        "least-rule",
        "greatest-rule",
        "whole-triangles",
        "enough-triangles",
        "constrained",
        "enough-sides",
        "range-of-sides",
        "same-triangles",
        "triangles",
        "steps",
        "sides");
    tests("comeFirst", KEPT, JUMPS + "same-vertex");
    tests("trianglesHold", KEPT, "second-label", "third-label", JUMPS + "choice");
    tests("isChosen", KEPT, KEPT, KEPT, KEPT, "kept-is-filled", "dropped-is-empty");
    testsOf("stepsHold", "regionStepsHold_tests", KEPT, JUMPS + "jump");
    tests("sidesHold", KEPT, JUMPS + "each-side");
    tests("sideHolds", "mutual-partners", "same-label", JUMPS + "label-zero", "same-end");
  }

  private void enclosures() {
    prefix = "enclosure-skips-";
    type = "certificate/EnclosureChecker";
    testsOf(
        "accepts",
        "enclosure_tests",
        "whole-holes",
        "whole-triangles",
        "enough-triangles",
        "enough-routes",
        "constrained",
        "finite-holes",
        "range-of-homes",
        "same-triangles",
        "walls",
        "marks",
        "holes",
        "routes");
    tests("areWalled", KEPT, KEPT, JUMPS + "wall");
    tests("areMarked", KEPT, "own-mark", KEPT, JUMPS + "mark-of-mate");
    tests("holesHold", KEPT, JUMPS + "each-hole");
    tests("holeHolds", KEPT, "facet-of-hull", "home-is-dropped", "hole-at-home");
    tests("isInside", "first-side", "second-side", "third-side");
    tests("routesHold", KEPT, JUMPS + "seed", JUMPS + "way-out");
    tests("isSeed", "least-hole", "greatest-hole", "hole-in-seed");
    tests("leadsOut", "least-facet", "greatest-facet", "no-wall", KEPT, "next-is-dropped", "rank");
  }
}
