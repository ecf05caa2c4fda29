package org.plumbline.verifier.release;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.FormulaException;
import org.plumbline.generator.formula.FormulaParser;
import org.plumbline.generator.formula.Subject;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;

/** Reads the formula files of a release with its parser and with today's, and compares. */
final class OldFormulas {
  private static final int POINTS = 1000;

  /** With arguments this small, no formula within the limits is rounded by doubles. */
  private static final int LARGEST_ARGUMENT = 1;

  private final Method oldParser;

  OldFormulas(ClassLoader release) throws ReflectiveOperationException {
    Class<?> parser = release.loadClass(FormulaParser.class.getName());
    // The first release has predicates only.
    boolean readsBoth = Stream.of(parser.getMethods()).anyMatch(m -> m.getName().equals("read"));
    oldParser = parser.getMethod(readsBoth ? "read" : "parse", String.class);
  }

  /** Returns how many there are. */
  int compareAll(Path checkout) throws ReflectiveOperationException {
    List<Path> files =
        Host.files(checkout, ".formula").stream()
            .filter(file -> !checkout.relativize(file).toString().contains("/target/"))
            .toList();
    if (files.isEmpty()) {
      throw new Rejection("there are no formulas in " + checkout);
    }
    for (Path file : files) {
      String text = Host.read(file);
      try {
        compare(oldParser.invoke(null, text), FormulaParser.read(text));
      } catch (FormulaException | Rejection e) {
        throw new Rejection(file + ": " + e.getMessage());
      }
    }
    return files.size();
  }

  static void compare(Object old, Subject now) throws ReflectiveOperationException {
    for (String part : List.of("name", "className", "parameters")) {
      requireSame(part, old, now);
    }
    if (now instanceof Formula predicate) {
      requireSame("isZeroTest", old, now);
      comparePolynomials(old, predicate);
    } else {
      compareQuotients(old, (Construction) now);
    }
  }

  private static void requireSame(String part, Object old, Subject now)
      throws ReflectiveOperationException {
    Object before = Quotients.part(old, part);
    if (!Objects.equals(before, Quotients.part(now, part))) {
      throw new Rejection(part + " is no longer " + before);
    }
  }

  private static void compareQuotients(Object old, Construction now)
      throws ReflectiveOperationException {
    Random random = new Random(11);
    for (int i = 0; i < POINTS; i++) {
      int[] arguments = random.ints(now.parameters().size(), -9, 10).toArray();
      if (!Quotients.of(old, arguments).equals(Quotients.of(now, arguments))) {
        throw new Rejection("the results have changed");
      }
    }
  }

  private static void comparePolynomials(Object old, Formula now)
      throws ReflectiveOperationException {
    Method oldValue = old.getClass().getMethod("naive", double[].class);
    Random random = new Random(11);
    for (int i = 0; i < POINTS; i++) {
      double[] arguments =
          random
              .ints(now.parameters().size(), -LARGEST_ARGUMENT, LARGEST_ARGUMENT + 1)
              .asDoubleStream()
              .toArray();
      if ((double) oldValue.invoke(old, arguments) != now.naive(arguments)) {
        throw new Rejection("the polynomial has changed");
      }
    }
  }
}
