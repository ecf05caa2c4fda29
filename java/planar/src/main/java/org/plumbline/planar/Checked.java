package org.plumbline.planar;

/**
 * A result, with the verdict of {@code org.plumbline.OverlayCertificates} on its very coordinates
 * and on those of the operands. That checker is proved down to its bytecode. If it has accepted:
 *
 * <ul>
 *   <li>round each real point outside the tubes of the operands' edges, the result's rings wind
 *       once if the operation holds there, and else not at all;
 *   <li>they wind 0 or 1 times round every point that is not on them;
 *   <li>two of their edges share no point but an end of both, and each lies in one tube.
 * </ul>
 *
 * <p>How the rings are grouped into polygons is not certified. For a mesh or a hull the verdict is
 * that of {@code org.plumbline.DelaunayCertificates}, which says what it means.
 *
 * <p>A certificate needs every crossing, also those buried in the result. So heavily overlapping
 * input costs far more than it does unchecked, and a buried vertex or crossing within rounding of
 * the boundary can bend it. Otherwise the result is that of the unchecked call.
 *
 * @param <T> the type of the result
 * @param result the result, whatever the verdict
 * @param isCertified whether the checker accepted it; false means a fault in this library, or that
 *     a JTS factory or a grid's model has rounded it further
 * @param reach how far a tube reaches from its edge on each axis, where that is more than one ulp
 *     of the edge's largest coordinate on the axis. It is 0 on doubles, and on floats a float's ulp
 *     of the operands' largest coordinate. On a grid it is half the step. Unless the step is a
 *     power of two, its multiples are rounded, which adds 6 ulps of the largest coordinate plus a
 *     step, or 14 with another library's model.
 */
public record Checked<T>(T result, boolean isCertified, double reach) {}
