package org.plumbline;

import org.plumbline.certificate.OverlayChecker;

/**
 * A checker of Boolean operations on polygons that is proved in Coq, down to its bytecode. If it
 * accepts, then:
 *
 * <ul>
 *   <li>round each real point outside the tubes of the operands' edges, the result winds once if
 *       the operation holds there, and else not at all;
 *   <li>the result winds 0 or 1 times round every point off its boundary;
 *   <li>two edges of the result share no point but an end of both;
 *   <li>each edge of the result lies in one tube.
 * </ul>
 *
 * <p>The <em>tube</em> of an edge is that edge widened on each axis by one {@link Math#ulp} of its
 * largest coordinate on that axis, or by the reach if that is more. Nothing is said of how the
 * result's rings are grouped into polygons.
 *
 * <p>For any arrays that are not null the checker returns, in linear time, and writes nothing. No
 * other thread may write to them meanwhile. The certificate needs no trust: a wrong one can only
 * make the answer false. {@code org.plumbline.planar.Planar} builds one with each certified result.
 *
 * <h2>The certificate</h2>
 *
 * <p>It cuts a box into cells whose corners are {@code points}. Edge i of the operands, or of the
 * result, is the one that ends at their vertex i.
 *
 * <p>{@code sides} has three numbers for each side of a cell: the point where it starts, its
 * <em>mate</em>, which is the same side of the next cell, and its label, which is also its mate's.
 * The cells are, in this order:
 *
 * <ol>
 *   <li>triangles, counterclockwise or flat, each with one label;
 *   <li>the outside, with label 0 and four sides, of which the first and third are level;
 *   <li>the <em>steps</em> of a path along each edge of the operands, and then one step for each
 *       edge of the result. A step has no width, and two sides: forward, with the label to its
 *       right, and back, with the label to its left. Where steps coincide they lie side by side,
 *       and the result's is next to the triangle on its left.
 * </ol>
 *
 * <p>{@code paths} has the first step of each edge of the operands, and then the number of their
 * steps; then the point where each of those paths ends; then, for each edge of the result, the side
 * of the triangle on its right.
 *
 * <p>A label is a tree of winding numbers, and {@code labels} has five numbers for each node: its
 * even child, its odd child, its holes, a winding number, and 1 if something in its tree is filled,
 * else 0. A node comes after those that it names, and node 0 is empty. The key 1 leads to a node
 * itself, and the keys 2k and 2k + 1 lead where k does from its even and its odd child. The
 * result's winding number has the key 1, and that of polygon p the key 2p + 2, or 2p + 3 in the
 * second operand. Under {@link #SHELLS_LESS_HOLES} that counts its first ring only, and each other
 * ring r has the key r from the holes of the polygon's node. A node is filled if the rule fills its
 * winding number and nothing in its holes is filled.
 */
public final class OverlayCertificates {
  /** What is in both operands. */
  public static final int INTERSECTION = 0;

  /** What is in either operand. */
  public static final int UNION = 1;

  /** What is in the first operand and not in the second. */
  public static final int DIFFERENCE = 2;

  /** What is in exactly one operand. */
  public static final int SYM_DIFFERENCE = 3;

  /** A polygon is where its rings together wind an odd number of times. */
  public static final int EVEN_ODD = 0;

  /** A polygon is where its rings together wind any number of times but zero. */
  public static final int NON_ZERO = 1;

  /** A polygon is where its rings together wind more often counterclockwise. */
  public static final int POSITIVE = 2;

  /** A polygon is where its rings together wind more often clockwise. */
  public static final int NEGATIVE = 3;

  /** A polygon is its first ring less all its others, each filled by {@link #NON_ZERO}. */
  public static final int SHELLS_LESS_HOLES = 4;

  private OverlayCertificates() {}

  /**
   * Returns whether a certificate shows that some rings are the result of an operation. Each
   * operand is the union of its polygons. So a union of many has an empty second operand, and a
   * repair is the union of one polygon that has all the rings.
   *
   * @param xy the vertices x0, y0, x1, y1 and so on of both operands
   * @param ringStarts the first vertex of each ring, and last the number of vertices
   * @param polygonStarts the first ring of each polygon, and last the number of rings; fewer than
   *     2^29 polygons
   * @param firstOfB the number of polygons in the first operand
   * @param operation {@link #INTERSECTION} or one of the next three
   * @param rule {@link #EVEN_ODD} or one of the next four
   * @param reach 0 on doubles, and half the step on a grid
   * @param resultXy the result's vertices; a ring does not repeat its first
   * @param resultStarts as {@code ringStarts}, for the result
   */
  public static boolean accepts(
      double[] xy,
      int[] ringStarts,
      int[] polygonStarts,
      int firstOfB,
      int operation,
      int rule,
      double reach,
      double[] resultXy,
      int[] resultStarts,
      double[] points,
      int[] sides,
      int[] labels,
      int[] paths) {
    return OverlayChecker.accepts(
        xy,
        ringStarts,
        polygonStarts,
        firstOfB,
        operation,
        rule,
        reach,
        resultXy,
        resultStarts,
        points,
        sides,
        labels,
        paths);
  }
}
