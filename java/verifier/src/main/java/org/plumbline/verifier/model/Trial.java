package org.plumbline.verifier.model;

import static java.util.stream.Collectors.joining;
import static org.plumbline.verifier.model.CoqValues.object;
import static org.plumbline.verifier.model.CoqValues.value;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.verifier.Rejection;

/** One method, under its name in Coq, and the arguments on which the JVM and the model run it. */
record Trial(Method method, String coqName, List<List<?>> cases) {
  /**
   * Has Coq list the cases on which the model differs from this JVM. After them comes the first
   * again with a wrong result, which Coq must list: a comparison that cannot fail is found out.
   */
  String query() {
    String observations =
        Stream.concat(
                cases.stream().map(arguments -> observed(arguments, false)),
                Stream.of(observed(cases.get(0), true)))
            .collect(joining(" ::\n  "));
    return "Eval vm_compute in disagreements "
        + coqName
        + " 0 (\n  "
        + observations
        + " :: nil).\n";
  }

  /** A case for a person to read. */
  String describe(int index) {
    String arguments = cases.get(index).stream().map(Trial::show).collect(joining(", "));
    return coqName
        + "("
        + arguments
        + ") is "
        + show(run(new Arguments(cases.get(index)).values()))
        + " on this JVM";
  }

  /** Whether the method ever gets past its refusals. */
  boolean returnsOnce() {
    return cases.stream()
        .anyMatch(arguments -> !(run(new Arguments(arguments).values()) instanceof Throwable));
  }

  /** For a factory or an accessor that throws, which none does in the model. */
  static Rejection failure(String coqName, InvocationTargetException e) {
    return new Rejection("the model differs: " + coqName + " throws " + e.getCause());
  }

  /** The result, or the exception. */
  private Object run(List<?> arguments) {
    try {
      return Modifier.isStatic(method.getModifiers())
          ? method.invoke(null, arguments.toArray())
          : method.invoke(arguments.get(0), arguments.subList(1, arguments.size()).toArray());
    } catch (InvocationTargetException e) {
      return e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(method + " is not public", e);
    }
  }

  private String observed(List<?> given, boolean wrongly) {
    Arguments arguments = new Arguments(given);
    String before = arguments.heap();
    Object result = run(arguments.values());
    String outcome = wrongly ? outcome(List.of(), nearMiss(result)) : outcome(given, result);
    return arguments.hasArrays()
        ? "Performed %s %s (%s) %s".formatted(arguments.list(), before, outcome, arguments.heap())
        : "Observed %s (%s)".formatted(arguments.list(), outcome);
  }

  private String outcome(List<?> arguments, Object result) {
    if (result instanceof IllegalArgumentException refusal) {
      return "Thrown (" + value(refusal.getMessage()) + ")";
    } else if (result instanceof ArithmeticException fault && isThrownByOurCode(fault)) {
      return "Thrown (" + object(fault.getClass(), List.of(fault.getMessage())) + ")";
    } else if (result instanceof Throwable) {
      return "Stuck";
    }
    // Java leaves the bits of a NaN open.
    boolean isOpen =
        method.getName().startsWith("doubleToRawLongBits")
            && arguments.stream().anyMatch(a -> a.equals(Double.NaN));
    return "Returned (" + value(isOpen ? null : result) + ")";
  }

  /** The model is stuck where the JDK throws. A hot exception of the JVM's own has no trace. */
  private static boolean isThrownByOurCode(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    return trace.length > 0
        && trace[0].getModuleName() == null
        && !"/ by zero".equals(fault.getMessage());
  }

  private static Object nearMiss(Object result) {
    if (result instanceof Double number) {
      return number.isNaN() ? 0.0 : -number;
    } else if (result instanceof Long number) {
      return number ^ 1;
    } else if (result instanceof Integer number) {
      return number ^ 1;
    } else if (result instanceof BigInteger number) {
      return number.flipBit(0);
    }
    return result instanceof Boolean truth ? !truth : "wrong";
  }

  private static String show(Object value) {
    if (value instanceof double[] array) {
      return Arrays.toString(array);
    } else if (value instanceof int[] array) {
      return Arrays.toString(array);
    }
    // An object's toString has no proof, and in a given jar could do anything.
    boolean isPlain = value == null || value instanceof Number || value instanceof Throwable;
    return value instanceof Double number
        ? Double.toHexString(number)
        : isPlain ? String.valueOf(value) : CoqValues.argument(value);
  }
}
