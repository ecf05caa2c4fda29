package org.plumbline.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.FormulaParser;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.java.Stage;
import org.plumbline.generator.kit.Kit;

/** Generates, compiles and runs formulas that are unlike the built-in ones. */
class GeneratedClassTest {
  private static final int UNCERTAIN = 2;

  @TempDir Path folder;

  static List<Path> unusualFormulas() throws IOException {
    return files(Formula.class);
  }

  static List<Path> unusualConstructions() throws IOException {
    return files(Construction.class);
  }

  private static List<Path> files(Class<?> kind) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path file : Javac.filesBelow(Path.of("src/test/resources"), ".formula")) {
      if (!file.getParent().endsWith("largest")
          && kind.isInstance(FormulaParser.read(Files.readString(file)))) {
        files.add(file);
      }
    }
    return files;
  }

  @ParameterizedTest
  @MethodSource("unusualConstructions")
  void constructionsAgreeWithBigDecimal(Path file) throws Exception {
    Construction construction = (Construction) FormulaParser.read(Files.readString(file));
    compile(Files.readString(file));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Random random = new Random(1);
      for (int trial = 0; trial < 300; trial++) {
        double[] arguments = arguments(construction.arguments(), random);
        Object[] boxed = Arrays.stream(arguments).boxed().toArray();
        Construction.Result result =
            construction.results().get(trial % construction.results().size());
        Method method = method(loader, construction.className(), result.name());
        double expected = DecimalOracle.rounded(construction, result, arguments);
        if (Double.isNaN(expected)) {
          assertEquals(
              ArithmeticException.class,
              assertThrows(InvocationTargetException.class, () -> method.invoke(null, boxed))
                  .getCause()
                  .getClass());
        } else {
          assertEquals(
              expected, method.invoke(null, boxed), result.name() + Arrays.toString(arguments));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("unusualFormulas")
  void everyStageAgreesWithBigDecimal(Path file) throws Exception {
    Formula formula = FormulaParser.parse(Files.readString(file));
    compile(Files.readString(file));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Method predicate = method(loader, formula.className(), formula.name());
      Random random = new Random(1);
      for (int trial = 0; trial < 120; trial++) {
        double[] arguments = arguments(formula.arguments(), random);
        Object[] boxed = Arrays.stream(arguments).boxed().toArray();
        Object[] passed =
            formula.coordinates().stream()
                .map(
                    c ->
                        formula.constants().containsKey(c)
                            ? (double) formula.constants().get(c)
                            : arguments[formula.arguments().indexOf(c)])
                .toArray();
        int sign = DecimalOracle.sign(formula, arguments);
        Object expected = formula.isZeroTest() ? (Object) (sign == 0) : (Object) sign;
        assertEquals(expected, predicate.invoke(null, boxed), Arrays.toString(arguments));
        for (Stage stage : Stage.of(formula)) {
          String type = formula.className() + "$" + stage.className(formula);
          int answer = (int) method(loader, type, "sign").invoke(null, passed);
          if (answer != UNCERTAIN || stage == Stage.EXACT) {
            assertEquals(sign, answer, stage + Arrays.toString(arguments));
          }
        }
      }
      for (Node.Coordinate bad : formula.arguments()) {
        Object[] invalid =
            formula.arguments().stream().map(c -> c.equals(bad) ? Double.NaN : 1.0).toArray();
        Throwable thrown =
            assertThrows(InvocationTargetException.class, () -> predicate.invoke(null, invalid));
        assertEquals(bad.name() + " is NaN or infinite", thrown.getCause().getMessage());
      }
    }
    Javac.methodSizes(folder)
        .forEach((name, size) -> assertTrue(size <= MethodSizeTest.COMPILED, name + ": " + size));
  }

  @Test
  void theDescriptionStaysText() throws IOException {
    String description =
        "*/ int injected; /*@ \\u002a\\u002f <b> {@link X} & %s $1 *) \" é 😀 \f\b @CLASS@";
    Kit kit = compile("# " + description + "\npredicate f\npoints p\naxes x\nsign px");
    String source = Files.readString(folder.resolve(kit.sourcePath()));
    assertTrue(source.contains("&#42;&#47; int injected;"), source);
    assertTrue(source.contains("&#128512;"), source);
    kit.files()
        .forEach(
            (path, bytes) ->
                assertFalse(
                    !path.matches("f.formula|src/.*")
                        && new String(bytes, UTF_8).contains("injected;"),
                    path));
  }

  private Kit compile(String text) throws IOException {
    Kit kit = new Kit(text, "");
    Path source = folder.resolve(kit.sourcePath());
    Files.createDirectories(source.getParent());
    Files.write(source, kit.files().get(kit.sourcePath()));
    Javac.compile(List.of(source), folder);
    return kit;
  }

  private static Method method(ClassLoader loader, String type, String name)
      throws ClassNotFoundException {
    Method method =
        Arrays.stream(loader.loadClass(type).getDeclaredMethods())
            .filter(declared -> declared.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    return method;
  }

  /** A tiny grid, on which zeros are common, scaled towards an end of the range and disturbed. */
  private static double[] arguments(List<Node.Coordinate> coordinates, Random random) {
    double step = new double[] {1, 1, 0.1, 1e9, 1e-160, 1e150}[random.nextInt(6)];
    int disturbance = random.nextInt(4);
    return coordinates.stream()
        .mapToDouble(c -> (random.nextInt(4) - 1) * Math.pow(step, c.axis().degree()))
        .map(
            x ->
                switch (random.nextBoolean() ? disturbance : 0) {
                  case 1 -> Math.nextUp(x);
                  case 2 -> x * random.nextDouble();
                  default -> x;
                })
        .toArray();
  }
}
