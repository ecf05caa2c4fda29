package org.plumbline.cli.eval;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plumbline.Predicates;
import org.plumbline.filter.Sign;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.Stage;

/** Calls the code generated from a formula, which it finds by the formula's name. */
final class PredicateCall {
  private final Formula formula;
  private final Class<?>[] signature;
  private final Method predicate;
  private Map<String, Method> stages;

  PredicateCall(Formula formula) {
    this.formula = formula;
    signature =
        Collections.nCopies(formula.parameters().size(), double.class).toArray(Class[]::new);
    predicate = method(Predicates.class, formula.name());
  }

  Operation operation() {
    return new Operation(
        formula.name(),
        formula.summary(),
        formula.parameters(),
        this::answer,
        Optional.of(this::explain),
        Optional.empty());
  }

  private String answer(double[] arguments) {
    return invoke(predicate, arguments).toString();
  }

  private String explain(double[] arguments) {
    return answer(arguments) + " stage=" + decidingStage(arguments) + " naive=" + naive(arguments);
  }

  private String naive(double[] arguments) {
    double value = formula.naive(arguments);
    if (Double.isNaN(value)) {
      return "NaN";
    }
    return formula.isZeroTest()
        ? Boolean.toString(value == 0)
        : Integer.toString((int) Math.signum(value));
  }

  private String decidingStage(double[] arguments) {
    if (stages == null) {
      stages = new LinkedHashMap<>();
      for (Stage stage : Stage.of(formula)) {
        String name = stage.packageName() + "." + stage.className(formula);
        stages.put(
            stage.label(), method(Class.forName(Predicates.class.getModule(), name), "sign"));
      }
    }
    return stages.entrySet().stream()
        .filter(stage -> (int) invoke(stage.getValue(), arguments) != Sign.UNCERTAIN)
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  private Method method(Class<?> owner, String name) {
    try {
      return owner.getMethod(name, signature);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("the library was not generated from " + formula.name(), e);
    }
  }

  private static Object invoke(Method method, double[] arguments) {
    try {
      return method.invoke(null, Arrays.stream(arguments).boxed().toArray());
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
