package org.plumbline.bench.namesake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Table;
import org.plumbline.jts.Overlay;

class NamesakesTest {
  @Test
  void everyPublicClassWithANamesakeHasARow()
      throws IOException, URISyntaxException, ClassNotFoundException {
    Set<String> theirs = classesBeside(Geometry.class, "org/locationtech/jts");
    Set<String> untimed = new TreeSet<>();
    for (String name : classesBeside(Overlay.class, "org/plumbline/jts")) {
      if (theirs.contains(name)
          && Modifier.isPublic(Class.forName("org.plumbline.jts." + name).getModifiers())) {
        untimed.add(name);
      }
    }
    assertTrue(untimed.containsAll(Set.of("ConvexHull", "RelateNG")), untimed.toString());
    Namesakes.timedClasses().forEach(type -> untimed.remove(type.getSimpleName()));
    assertEquals(Set.of(), untimed);
  }

  @Test
  void aSideThatSkipsWorkIsSeen() {
    assertFalse(isRefused(Math::sqrt));
    assertTrue(isRefused(x -> 0.0));
  }

  private static boolean isRefused(Function<Double, Double> ours) {
    Table.Row row =
        new Match<Double, Double>(Math.class, "", ours, Math::sqrt, root -> root)
            .on(new Input<>("squares", () -> List.of(4.0, 9.0)), 1)
            .row()
            .apply(Mode.SMOKE);
    return ((JvmContender) row.contenders().get(0)).job().get().check().isWrong();
  }

  /** The simple names of the top-level classes under a folder of a class's jar or directory. */
  private static Set<String> classesBeside(Class<?> type, String folder)
      throws IOException, URISyntaxException {
    Path source = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(source)) {
      return classesIn(source.resolve(folder));
    }
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      return classesIn(jar.getPath(folder));
    }
  }

  private static Set<String> classesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\w+\\.class"))
          .map(name -> name.replace(".class", ""))
          .collect(Collectors.toSet());
    }
  }
}
