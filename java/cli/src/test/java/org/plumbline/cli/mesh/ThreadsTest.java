package org.plumbline.cli.mesh;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.cli.Run;

class ThreadsTest {
  private static final String GRID =
      IntStream.range(0, 10_000).mapToObj(i -> i / 100 + " " + i % 100 + "\n").collect(joining());

  private static Set<Set<String>> simplices(String output) {
    return output.lines().map(line -> Set.of(line.split(" ", -1))).collect(toSet());
  }

  @Test
  void threadsGiveTheSameSimplicesInAnotherOrder() {
    String alone = plumbline(GRID, "delaunay", "-").output();
    String together = plumbline(GRID, "delaunay", "--threads", "5", "--certify", "-").output();
    assertNotEquals(alone, together);
    assertEquals(simplices(alone), simplices(together));
  }

  @Test
  void saysWhenThreadsCannotBeUsed() {
    Run none = plumbline(GRID, "delaunay", "--threads", "0", "-");
    assertTrue(none.err().contains("--threads must be at least 1, not 0"), none.err());
    Run terrain = plumbline("0 0 1\n1 0 2\n0 1 3\n", "delaunay", "--threads=2", "--heights", "-");
    assertTrue(terrain.err().contains("--threads has no effect"), terrain.err());
    assertEquals(1, terrain.output().lines().count());
  }
}
