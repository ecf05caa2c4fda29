package org.plumbline.verifier.release;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.FormulaException;
import org.plumbline.generator.formula.FormulaParser;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;

/** Reads the formula files of a release with its parser and with today's, and compares. */
final class OldFormulas {
  private static final int POINTS = 1000;

  /** With arguments this small, no formula within the limits is rounded by doubles. */
  private static final int LARGEST_ARGUMENT = 1;

  private final Method oldParser;

  OldFormulas(ClassLoader release) throws ReflectiveOperationException {
    oldParser = release.loadClass(FormulaParser.class.getName()).getMethod("parse", String.class);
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
        compare(oldParser.invoke(null, text), FormulaParser.parse(text));
      } catch (FormulaException | Rejection e) {
        throw new Rejection(file + ": " + e.getMessage());
      }
    }
    return files.size();
  }

  static void compare(Object old, Formula now) throws ReflectiveOperationException {
    for (String part : List.of("name", "className", "parameters", "isZeroTest")) {
      Object before = old.getClass().getMethod(part).invoke(old);
      if (!Objects.equals(before, Formula.class.getMethod(part).invoke(now))) {
        throw new Rejection(part + " is no longer " + before);
      }
    }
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
