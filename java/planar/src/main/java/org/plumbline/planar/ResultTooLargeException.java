package org.plumbline.planar;

/** The work has outgrown the heap or int indices. The JVM stays usable. */
public final class ResultTooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ResultTooLargeException(String message, Throwable cause) {
    super(message, cause);
  }
}
