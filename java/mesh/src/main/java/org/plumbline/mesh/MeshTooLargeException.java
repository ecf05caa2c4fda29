package org.plumbline.mesh;

/** The work needs more than the Java heap holds, or more simplices than an int can index. */
public final class MeshTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MeshTooLargeException(String message, Throwable cause) {
    super(message, cause);
  }
}
