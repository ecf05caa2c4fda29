package org.plumbline;

/** What the current thread has allocated. */
public final class Allocations {
  private Allocations() {}

  /** By reflection, because tests compile inside a module that reads only java.base. */
  public static long bytes() throws ReflectiveOperationException {
    Object threads =
        Class.forName("java.lang.management.ManagementFactory")
            .getMethod("getThreadMXBean")
            .invoke(null);
    return (long)
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes")
            .invoke(threads);
  }
}
