package org.plumbline.verifier.mutant;

/** Each test of the checkers of hulls, removed in turn. */
final class HullMutants extends SkippedTests {
  @Override
  void define() {
    inDimension(2, "certificate/PolygonChecker", "enough-entries");
    tests("facetsHold", KEPT, JUMPS + "each-facet");
    tests("facetHolds", "first-behind", "second-behind", "inner-behind", KEPT, "strictly-behind");
    tests("cornersHold", KEPT, JUMPS + "each-corner");
    tests("cornerHolds", "mutual-mates", "opposite-ends", "shared-end", "left-turn", "first-facet");
    tests("pointHolds", "apex-behind", "point-behind", "first-wall", "second-wall");

    inDimension(3, "certificate/PolyhedronChecker", "entries-of-points", "entries-of-corners");
    tests("facetsHold", KEPT, "each-facet", KEPT, JUMPS + "single-cover");
    tests(
        "facetHolds",
        "first-behind",
        "second-behind",
        "third-behind",
        "inner-behind",
        "strictly-behind");
    tests(
        "separates",
        "first-behind-plane",
        "second-behind-plane",
        "third-behind-plane",
        "strictly-behind-plane",
        "first-before-plane",
        "second-before-plane",
        "third-before-plane");
    tests("cornersHold", KEPT, "each-corner", "crease-at-corner", JUMPS + "sharp-corner");
    tests("cornerHolds", "mutual-mates", "first-end", "second-end", "convex-edge", "first-facet");
    tests("isSharp", "cut-at-corner", "crease", "cut");
    tests("pointHolds", "apex-behind", "point-behind", "first-wall", "second-wall", "third-wall");
  }

  private void inDimension(int dimension, String checker, String... lengths) {
    theorems = "Hulls" + dimension + "d";
    prefix = "hull" + dimension + "d-skips-";
    type = checker;
    String later = "finite-coordinates range-of-vertices range-of-entries facets corners points";
    tests(
        "accepts",
        String.join(" ", "whole-points whole-facets some-facet", String.join(" ", lengths), later)
            .split(" ", -1));
    tests("pointsHold", KEPT, JUMPS + "each-point");
  }
}
