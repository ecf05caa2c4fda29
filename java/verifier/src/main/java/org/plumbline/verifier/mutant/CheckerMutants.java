package org.plumbline.verifier.mutant;

/** Each test of the Delaunay checker, removed in turn. */
final class CheckerMutants extends SkippedTests {
  @Override
  void define() {
    theorems = "CertificateTables";
    prefix = "checker-skips-";
    type = "certificate/Tables";
    tests("areFinite", KEPT, JUMPS + "finite-value");
    tests("areIndices", KEPT, "least-index", JUMPS + "greatest-index");
    tests("halfLookBack", KEPT, "count-of-pairs");

    inDimension(2, "certificate/PlaneChecker");
    tests("facetHolds", "mutual-mates", KEPT, "shared-facet", JUMPS + "circles", "empty-sphere");
    tests("isSame", KEPT, "first-is-finite", "second-is-finite", "same-x", "same-y");
    tests("isBesideProbe", "right-of-probe", KEPT, KEPT, "left-of-probe");
    tests("shareIndices", "first-index", "second-index");
    tests("sharePositions", "first-position", "second-position");

    inDimension(3, "certificate/SpaceChecker");
    tests("facetHolds", "mutual-mates", KEPT, "shared-facet", "empty-sphere");
    tests("isSame", KEPT, "first-is-finite", "second-is-finite", "same-x", "same-y", "same-z");
    tests("isBesideProbe", "right-of-probe", KEPT, KEPT, KEPT, "left-of-probe");
    tests("shareIndices", "indices");
    tests("sharePositions", "first-position", "second-position", JUMPS + "third-position");
  }

  private void inDimension(int dimension, String checker) {
    theorems = "Certificates" + dimension + "d";
    prefix = "checker" + dimension + "d-skips-";
    type = checker;
    tests(
        "accepts",
        "whole-points",
        "whole-simplices",
        "some-simplex",
        "enough-mates",
        "whole-cells",
        "finite-coordinates",
        "range-of-vertices",
        "range-of-mates",
        "range-of-corners",
        "all-paired");
    tests("simplexHolds", "orientation", KEPT, KEPT, "single-cover");
    tests("ghostsHold", KEPT, "base-of-ghost", JUMPS + "probe-inside-hull");
    tests("ghostFacetHolds", "mutual-ghosts", "shared-ghost-facet", KEPT, "convex-hull");
    tests("pointsHold", KEPT, JUMPS + "points-are-vertices");
  }
}
