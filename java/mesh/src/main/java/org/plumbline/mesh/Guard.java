package org.plumbline.mesh;

import java.util.function.Supplier;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.planar.ResultTooLargeException;
import org.plumbline.planar.support.Capacity;

/** Turns each limit that the algorithms can pass into {@link MeshTooLargeException}. */
final class Guard {
  private Guard() {}

  /**
   * Runs work whose memory is a few large arrays of its own. They are garbage once it fails, so the
   * caller can carry on.
   */
  static <T> T withinHeap(Supplier<T> work) {
    try {
      return work.get();
    } catch (Capacity.Exceeded | ResultTooLargeException e) {
      throw new MeshTooLargeException(e.getMessage(), e);
    } catch (OutOfMemoryError error) {
      throw new MeshTooLargeException(Limits.heapTooSmall("the mesh needs more memory"), error);
    }
  }
}
