package org.plumbline.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past these sizes HotSpot makes the library several times slower, and nothing else would tell. */
class MethodSizeTest {
  /** FreqInlineSize: a larger method is not inlined, however hot. */
  private static final int INLINED = 325;

  /** HugeMethodLimit: a larger method is never compiled. */
  static final int COMPILED = 8000;

  private static Map<String, Integer> sizes;

  @BeforeAll
  static void compileTheLibrary(@TempDir Path classes) throws IOException {
    Path core = Path.of("../core/src/main/java/org/plumbline");
    Path generated = Path.of("../core/src/generated/java/org/plumbline");
    List<Path> sources = new ArrayList<>(List.of(generated.resolve("Predicates.java")));
    for (String stages : List.of("filter", "interval", "exact")) {
      sources.addAll(Javac.filesBelow(core.resolve(stages), ".java"));
      sources.addAll(Javac.filesBelow(generated.resolve(stages), ".java"));
    }
    Javac.compile(sources, classes);
    sizes = Javac.methodSizes(classes);
  }

  private static Map<String, Integer> larger(String methods, int limit) {
    Map<String, Integer> found = new TreeMap<>(sizes);
    found.entrySet().removeIf(size -> !size.getKey().matches(methods) || size.getValue() <= limit);
    return found;
  }

  @Test
  void filtersCanBeInlined() {
    String hot = "(?!.*Batch).*Filter\\..*|Predicates\\.(?!.*SlowPath).*";
    assertTrue(larger(hot, 0).containsKey("InsphereFilter.determinant"));
    Map<String, Integer> tooLarge = larger(hot, INLINED);
    // With its 20 arguments, this one filter is a call.
    tooLarge.remove("PowerTest3dFilter.sign");
    assertEquals(Map.of(), tooLarge);
  }

  @Test
  void everyStageCanBeCompiled() {
    assertTrue(larger(".*", INLINED).containsKey("InsphereFixedWidth.signOfLimbs"));
    assertEquals(Map.of(), larger(".*", COMPILED));
  }
}
