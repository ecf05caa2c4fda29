package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformanceTest {
  @TempDir Path folder;

  private Run run() {
    return Run.of("", terminal -> Conformance.run(terminal, folder.toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "0, a.txt, # kind: orient2d|# expect: 1|0 0|1 0|0 1",
    "1, a.txt, # kind: orient2d|# expect: -1|0 0|1 0|0 1",
    "1, a.txt, # kind: orient2d|0 0|1 0|0 1",
    "1, a.txt, # kind: orient2d|# expect: 1|0 0|1 0",
    "1, a.txt, # kind: voronoi|# expect: 1|0 0|1 0|0 1",
    "0, a.txt, # kind: circumcenter2d|# expect: 5e-1 1|0 0|1 0|0 2",
    "1, a.txt, # kind: circumcenter2d|# expect: 0.5000000000000001 1|0 0|1 0|0 2",
    "1, a.txt, # kind: circumcenter2d|# expect: none|0 0|1 0|0 2",
    "0, a.txt, # kind: delaunay2d|0 0|1 0|0 1",
    "1, a.txt, # kind: delaunay3d|0 0|1 0|0 1",
    "1, a.txt, # kind: delaunay2d",
    "1, a.txt, 0 0|1 0|0 1",
    "0, orient2d.txt, 1 0 0 1 0 0 1 1|2 0 0 0 1 1 0 -1",
    "1, orient2d.txt, 1 0 0 1 0 0 1 1|2 0 0 0 1 1 0 1",
    "1, orient2d.txt, # nothing",
    "0, orient3d.txt, 1 0 0 0 1 0 0 0 1 0 0 0 1 -1",
    "1, orient3d.txt, 1 0 0 0 1 0 0 0 1 0 0 0 1 1",
  })
  void passesOnlyRightAnswers(int status, String name, String lines) throws IOException {
    Path nested = Files.createDirectory(folder.resolve("set"));
    Files.writeString(nested.resolve(name), lines.replace('|', '\n'));
    Run run = run();
    assertEquals(status, run.status(), run.toString());
    assertTrue(run.out().endsWith("1 file, " + status + " failed\n"), run.out());
  }

  @Test
  void failsWithoutCases() throws IOException {
    Files.writeString(folder.resolve("README.txt"), "nothing here");
    run().assertRefused("no cases");
  }
}
