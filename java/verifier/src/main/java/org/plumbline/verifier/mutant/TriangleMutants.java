package org.plumbline.verifier.mutant;

/** The tests on triangles in space and on solids, each with one case left out. */
final class TriangleMutants extends SkippedTests {
  @Override
  void define() {
    lines();
    pairs();
    solids();
  }

  private void lines() {
    theorems = "TriangleLines";
    prefix = "triangle-skips-";
    type = "triangle/Shadows";
    decisions("reachesDownTo", KEPT, KEPT, "end-of-segment", "direction-of-ray");
    decisions("overlap", "upper-limit", "lower-limit");
    decisions("lineMeetsEdges", "first-edge");
    decisions("lineMeetsTriangle", "start-inside");
    decisions("trianglesMeet", KEPT, KEPT, KEPT, "nested-shadows");
    type = "triangle/Lines";
    decisions("meet", "reach-of-ray");
  }

  private void pairs() {
    theorems = "TriangleMethods";
    type = "triangle/Pairs";
    decisions("intervalsMeet", "lower-end", "upper-end");
    decisions("meetInPlane", "area-of-shadow");
    decisions("meetAtEdges", KEPT, KEPT, KEPT, "edge-of-second");
    type = "triangle/Neighbors";
    decisions("isSame", "same-x", "same-y", "same-z");
    decisions("isSecond", KEPT, "repeated-corner");
    decisions("meetAlong", JUMPS + "common-plane");
    decisions("liesBeyondEdge", KEPT, "shared-edge");
    decisions("farSideMeets", KEPT, JUMPS + "corner-on-far-edge");
  }

  private void solids() {
    theorems = "SolidMethods";
    prefix = "solid-skips-";
    type = "triangle/Enclosure";
    decisions("isBeside", "first-corner");
    testsOf("crossing", "crossing_reads", KEPT, "level-of-end");
    testsOf(
        "count", "count_yields", KEPT, KEPT, JUMPS + "plane-of-triangle", "containment", "side");
    testsOf(
        "requireIndices", "requireIndices_answers", KEPT, "least-index", JUMPS + "greatest-index");
  }

  private void decisions(String method, String... branches) {
    testsOf(method, method + "_decides", branches);
  }
}
