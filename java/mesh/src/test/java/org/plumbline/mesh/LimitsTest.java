package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.plumbline.mesh.resources.Limits;

class LimitsTest {
  @Test
  void moreSimplicesThanIntsCanIndexAreRefused() {
    assertEquals(536_870_909, Limits.capacity(400_000_000, 600_000_000, 4));
    Exception refusal =
        assertThrows(
            MeshTooLargeException.class,
            () -> Guard.withinHeap(() -> Limits.capacity(536_870_910, 0, 4)));
    assertTrue(refusal.getMessage().contains("more than 536870909 simplices"));
  }

  @Test
  void aSmallHeapGivesAClearErrorAndStaysUsable() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String advice = " than the Java heap of \\d+ MiB has free; raise -Xmx or use fewer points";
    assertLinesMatch(
        List.of(
            "room for 1400000 simplices needs 42 MiB, which is more" + advice,
            "the mesh needs more memory" + advice,
            ".*" + advice,
            "81"),
        output.lines().toList());
    assertEquals(0, process.waitFor());
  }

  /** Outgrows the heap before insertion, while sorting and during insertion; then fits. */
  static final class SmallHeap {
    public static void main(String[] arguments) {
      report(() -> Cloud.of(Shape.UNIFORM, 3, 200_000, 1));
      report(() -> new Cloud(2, new double[2_400_000]));
      report(() -> DelaunayTest.skewLines(2000));
      report(() -> DelaunayTest.skewLines(10));
    }

    private static void report(Supplier<Cloud> cloud) {
      try {
        System.out.println(cloud.get().triangulate().simplexCount());
      } catch (MeshTooLargeException refusal) {
        System.out.println(refusal.getMessage());
      }
    }
  }
}
