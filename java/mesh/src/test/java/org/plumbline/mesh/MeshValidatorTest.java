package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.plumbline.mesh.Defect.Kind;
import org.plumbline.mesh.MeshValidator.Winding;

class MeshValidatorTest {
  private static final Cloud SQUARE = new Cloud(2, 0, 0, 2, 0, 2, 2, 0, 2);
  private static final Cloud TETRAHEDRON = new Cloud(3, 0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 4);

  @Test
  void acceptsEitherWayOfBreakingATie() {
    assertEquals(
        Optional.empty(), MeshValidator.check2d(SQUARE.coordinates, new int[] {0, 1, 2, 0, 2, 3}));
    assertEquals(
        Optional.empty(), MeshValidator.check2d(SQUARE.coordinates, new int[] {0, 1, 3, 1, 2, 3}));
  }

  @Test
  void acceptsAnyOfSeveralEqualPoints() {
    assertEquals(
        Optional.empty(),
        SQUARE.plus(-0.0, 0).check(new int[] {4, 1, 2, 0, 2, 3}, Winding.POSITIVE));
  }

  @Test
  void badIndex() {
    assertEquals(
        "triangle 1 (0, 2, 4) names point 4, but there are 4 points, numbered from 0",
        assertDefect(Kind.BAD_INDEX, 1, SQUARE, 0, 1, 2, 0, 2, 4).message());
    assertDefect(Kind.BAD_INDEX, 0, TETRAHEDRON, 0, 1, -1, 3);
  }

  @Test
  void flatSimplex() {
    assertDefect(Kind.FLAT, 2, SQUARE.plus(1, 0), 0, 1, 2, 0, 2, 3, 0, 4, 1);
    assertDefect(Kind.FLAT, 0, SQUARE, 0, 1, 1);
    assertDefect(Kind.FLAT, 1, TETRAHEDRON.plus(4, 4, 0), 0, 1, 2, 3, 0, 1, 2, 4);
  }

  @Test
  void invertedSimplexUnlessAnyWindingIsAllowed() {
    assertDefect(Kind.INVERTED, 1, SQUARE, 0, 1, 2, 0, 3, 2);
    assertDefect(Kind.INVERTED, 0, TETRAHEDRON, 1, 0, 2, 3);
    assertEquals(Optional.empty(), SQUARE.check(new int[] {0, 1, 2, 0, 3, 2}, Winding.ANY));
    assertEquals(
        Kind.OVERLAP, SQUARE.check(new int[] {0, 1, 2, 1, 0, 3}, Winding.ANY).orElseThrow().kind());
  }

  @Test
  void repeatedSimplex() {
    Defect defect =
        TETRAHEDRON.check(new int[] {0, 1, 2, 3, 1, 0, 3, 2}, Winding.POSITIVE).orElseThrow();
    assertEquals(Kind.OVERLAP, defect.kind());
    assertTrue(defect.message().contains("tetrahedron 0 (0, 1, 2, 3)"));
    assertTrue(defect.message().contains("tetrahedron 1 (1, 0, 3, 2)"));
  }

  /** A pentagram's fan is locally perfect, but goes twice round its center. */
  @Test
  void doubleCover() {
    Cloud star = new Cloud(2, 10, 0, 3, 9, -8, 6, -8, -6, 3, -9, 0, 0);
    assertDefect(Kind.OVERLAP, 2, star, 5, 0, 2, 5, 2, 4, 5, 4, 1, 5, 1, 3, 5, 3, 0);
    Cloud cone = new Cloud(3, 10, 0, 0, 3, 9, 0, -8, 6, 0, -8, -6, 0, 3, -9, 0, 0, 0, 0, 0, 0, 1);
    assertDefect(Kind.OVERLAP, 2, cone, 5, 0, 2, 6, 5, 2, 4, 6, 5, 4, 1, 6, 5, 1, 3, 6, 5, 3, 0, 6);
  }

  @Test
  void separateComponents() {
    assertDefect(
        Kind.OPEN_FACET, 1, new Cloud(2, 0, 0, 1, 0, 0, 1, 5, 5, 6, 5, 5, 6), 0, 1, 2, 3, 4, 5);
    assertDefect(
        Kind.OPEN_FACET, 1, new Cloud(2, 0, 0, 9, 0, 0, 9, 1, 1, 2, 1, 1, 2), 0, 1, 2, 3, 4, 5);
  }

  @Test
  void dent() {
    Defect defect =
        SQUARE
            .plus(1, 0x1p-1000)
            .check(new int[] {2, 3, 4, 1, 2, 4, 3, 0, 4}, Winding.POSITIVE)
            .orElseThrow();
    assertEquals(
        "triangle 1 (1, 2, 4) has no neighbor across its edge (4, 1), which is not on the convex"
            + " hull: point 0 lies beyond it",
        defect.message());
    assertDefect(Kind.OPEN_FACET, 1, TETRAHEDRON.plus(1, 1, 1), 4, 1, 2, 3, 0, 4, 2, 3, 0, 1, 4, 3);
  }

  @Test
  void vertexInTheMiddleOfAnEdge() {
    assertDefect(Kind.OPEN_FACET, 1, SQUARE.plus(1, 1), 0, 1, 2, 0, 4, 3, 4, 2, 3);
  }

  @Test
  void missingPoint() {
    assertEquals(
        4, assertDefect(Kind.MISSING_POINT, -1, SQUARE.plus(1, 1), 0, 1, 2, 0, 2, 3).point());
    assertEquals(
        4, assertDefect(Kind.MISSING_POINT, -1, TETRAHEDRON.plus(9, 9, 9), 0, 1, 2, 3).point());
    assertDefect(Kind.MISSING_POINT, -1, SQUARE);
  }

  @Test
  void notDelaunayByOneUnitInTheLastPlace() {
    Cloud kite = new Cloud(2, 0, 0, 2, 0, 2, 2, 0, Math.nextDown(2.0));
    assertEquals(
        "triangle 0 (0, 1, 2) has point 3 inside its circumcircle",
        assertDefect(Kind.NOT_DELAUNAY, 0, kite, 0, 1, 2, 0, 2, 3).message());
    assertDefect(
        Kind.NOT_DELAUNAY, 0, TETRAHEDRON.plus(4, 4, Math.nextDown(4.0)), 0, 1, 2, 3, 4, 2, 1, 3);
    assertEquals(
        Optional.empty(),
        MeshValidator.check3d(
            TETRAHEDRON.plus(4, 4, 4).coordinates, new int[] {0, 1, 2, 3, 4, 2, 1, 3}));
  }

  @Test
  void aPartialSimplexIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> SQUARE.check(new int[4], Winding.ANY));
  }

  private static Defect assertDefect(Kind kind, int simplex, Cloud cloud, int... simplices) {
    Defect defect = cloud.check(simplices, Winding.POSITIVE).orElseThrow();
    assertFalse(cloud.certify(simplices, Winding.POSITIVE), "the proved checker must agree");
    assertEquals(kind, defect.kind(), defect.message());
    assertEquals(simplex, defect.simplex(), defect.message());
    return defect;
  }
}
