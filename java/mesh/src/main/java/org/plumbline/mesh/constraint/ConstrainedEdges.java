package org.plumbline.mesh.constraint;

/**
 * The constrained edges of a finished mesh.
 *
 * @param ends two points for each
 * @param sourceStarts where the segments of each edge start among the sources, and last their
 *     number
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed to users.
public record ConstrainedEdges(int[] ends, int[] sourceStarts, int[] sources) {}
