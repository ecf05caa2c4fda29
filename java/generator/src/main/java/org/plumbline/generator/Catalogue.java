package org.plumbline.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.FormulaException;
import org.plumbline.generator.formula.FormulaParser;
import org.plumbline.generator.formula.Subject;

/** The built-in formulas: the files of formulas/, in the order of its two lists. */
public final class Catalogue {
  private static final List<String> MAIN = List.of("orient2d", "orient3d", "incircle", "insphere");

  private Catalogue() {}

  /** Every built-in formula. */
  public static List<Formula> formulas() {
    return names().stream().map(Catalogue::formula).toList();
  }

  /** The name of every built-in formula. */
  public static List<String> names() {
    return read("catalogue.txt").lines().toList();
  }

  /** Whether the predicate is one of the four that also have a norm filter and a batch form. */
  public static boolean isMain(Formula formula) {
    return formula.isBuiltIn() && MAIN.contains(formula.name());
  }

  /** The built-in formula of one of those names. */
  public static Formula formula(String name) {
    return (Formula) subject(name);
  }

  /** Every built-in construction. */
  public static List<Construction> constructions() {
    return read("constructions.txt")
        .lines()
        .map(line -> (Construction) subject(line.replace("public ", "")))
        .toList();
  }

  /** Whether class Constructions has a method for it. The others serve the mesh library. */
  public static boolean isPublic(Construction construction) {
    return construction.isBuiltIn()
        && read("constructions.txt").lines().anyMatch(("public " + construction.name())::equals);
  }

  private static Subject subject(String name) {
    String file = name + ".formula";
    try {
      return FormulaParser.readBuiltIn(read(file));
    } catch (FormulaException e) {
      throw new IllegalArgumentException("formulas/" + file + ", " + e.getMessage(), e);
    }
  }

  private static String read(String file) {
    try (InputStream in = Catalogue.class.getResourceAsStream("/formulas/" + file)) {
      return new String(Objects.requireNonNull(in, "no formulas/" + file).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
