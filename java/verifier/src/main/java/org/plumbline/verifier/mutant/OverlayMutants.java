package org.plumbline.verifier.mutant;

/** Each test of the checker of overlays, removed in turn. */
final class OverlayMutants extends SkippedTests {
  @Override
  void define() {
    tubes();
    labels();
    theorems = "OverlayCertificates";
    prefix = "overlay-skips-";
    arguments();
    cells();
    paths();
    result();
  }

  private void tubes() {
    theorems = "TubeTests";
    prefix = "tube-skips-";
    type = "certificate/Tubes";
    testsOf(
        "contains",
        "contains_sound",
        "last-x",
        JUMPS + "last-y",
        "first-x",
        "first-y",
        "rightwards");
    tests("meetsRightwards", "rising");
    tests("meetsRising", "left", "right", "bottom", "top", "upper-corner", "lower-corner");
    testsOf("shifted", "shifted_yields", "first-guess", "second-guess");
    tests("isWithin", "finite-guess", "distance");
    breaks("TubeTests.ulp_reads");
    code("tube-twice-as-wide", type + ".ulp", Mutants.times(type + ".ULP_OF_ONE", 2));
  }

  private void labels() {
    theorems = "OverlayLabels";
    prefix = "labels-skip-";
    type = "certificate/Labels";
    tests("areSound", KEPT, JUMPS + "each-node");
    tests("isSound", KEPT, KEPT, "rule", "holes", "earlier-even", "earlier-odd", "mark");
    tests("agree", KEPT, "operation");
    testsOf(
        "addsOne",
        "addsOne_sound",
        KEPT,
        KEPT,
        KEPT,
        JUMPS + "alike-above",
        KEPT,
        KEPT,
        "alike-at-key",
        "no-overflow",
        "one-more");
    tests("differOnlyIn", "same-even", "same-odd", "same-holes", "same-winding");
    tests("areAlike", KEPT, "same-field");
  }

  private void arguments() {
    type = "certificate/OverlayChecker";
    testsOf(
        "accepts",
        "overlay_sound",
        "rings-of-operands",
        "rings-of-result",
        "polygons",
        "options",
        "finite-points",
        "starts-of-paths",
        JUMPS + "enough-sides",
        "whole-triangles",
        "labels",
        "mates",
        "triangles",
        "outside",
        "paths",
        "result");
    tests("areRings", "whole-vertices", "finite-vertices", "starts-of-rings");
    tests("areOperands", "few-polygons", "least-split", "greatest-split", "starts-of-polygons");
    tests(
        "areOptions",
        "least-operation",
        "greatest-operation",
        "least-rule",
        "greatest-rule",
        "finite-reach");
    type = "certificate/Entries";
    tests("divide", "some-start", "enough-starts", "first-start", "last-start", "order-of-starts");
    tests("rise", KEPT, JUMPS + "each-start");
  }

  private void cells() {
    type = "certificate/Sides";
    tests(
        "arePaired", KEPT, "least-mate", "greatest-mate", "mutual-mates", JUMPS + "label-of-mate");
    tests("areTriangles", KEPT, "each-triangle", JUMPS + "agreement");
    tests("isTriangle", "first-corner", "second-corner", "third-corner", "orientation");
    tests(
        "isOutside",
        "empty-outside",
        "first-outer-corner",
        "second-outer-corner",
        "third-outer-corner",
        "fourth-outer-corner",
        "first-level",
        "second-level");
    tests("isStep", "way-there", "way-back", "jump-of-label");
    tests("boundsArea", "least-side", "side-of-triangle", "positive-area", "label-beside-edge");
    tests("leadsTo", "common-corner");
    tests("continues", "joined-sides", "one-label");
  }

  private void paths() {
    type = "certificate/OperandPaths";
    tests("followPolygons", KEPT, "operand-of-polygon", JUMPS + "each-polygon");
    tests("followRings", KEPT, "rule-of-holes", "shell", JUMPS + "each-ring");
    tests("followRing", KEPT, JUMPS + "each-edge");
    tests("followEdge", "start-in-tube", "end-of-path", "steps");
    tests("stepsHold", KEPT, "joined-steps", "step-in-tube", JUMPS + "each-step");
  }

  private void result() {
    type = "certificate/ResultEdges";
    tests("formRings", KEPT, JUMPS + "each-ring-of-result");
    tests("formRing", KEPT, JUMPS + "each-edge-of-result");
    tests(
        "isEdge",
        "step-of-edge",
        "tail-of-edge",
        "head-of-edge",
        "edge-on-path",
        "left-triangle",
        KEPT,
        "right-triangle");
    tests("isAt", "same-x", "same-y");
    tests("isOfOperands", "least-step", "greatest-step");
    tests("isOpposite", "area-opposite", "tail-opposite", "head-opposite");
    tests("isOnRim", KEPT, "rim");
    tests("areExtreme", "along-rim", "largest-double");
  }
}
