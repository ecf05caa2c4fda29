package org.plumbline.verifier.model;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One method, under its name in Coq, and the arguments on which the JVM and the model run it. */
record Trial(Method method, String coqName, List<List<?>> cases) {
  /**
   * Has Coq list the cases on which the model differs from this JVM. After them comes the first
   * again with a wrong result, which Coq must list: a comparison that cannot fail is found out.
   */
  String query() {
    List<?> first = cases.get(0);
    String observations =
        Stream.concat(
                cases.stream()
                    .map(arguments -> observed(arguments, outcome(arguments, run(arguments)))),
                Stream.of(observed(first, outcome(List.of(), nearMiss(run(first))))))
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
    return coqName + "(" + arguments + ") is " + show(run(cases.get(index))) + " on this JVM";
  }

  /** The result, or the exception. */
  private Object run(List<?> arguments) {
    try {
      return method.invoke(null, arguments.toArray());
    } catch (InvocationTargetException e) {
      return e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(method + " is not public", e);
    }
  }

  private static String observed(List<?> arguments, String outcome) {
    return arguments.stream()
        .map(a -> value(a) + " :: ")
        .collect(joining("", "Observed (", "nil) (" + outcome + ")"));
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

  private static String object(Class<?> type, List<?> fields) {
    return fields.stream()
        .map(field -> value(field) + " :: ")
        .collect(joining("", "Object \"" + type.getName().replace('.', '/') + "\" (", "nil)"));
  }

  private static Object componentOf(Object record, RecordComponent component) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component + " cannot be read", e);
    }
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

  private static String value(Object value) {
    if (value instanceof Double number) {
      return "Bits 0x" + Long.toHexString(Double.doubleToRawLongBits(number));
    } else if (value instanceof Number number) {
      String kind = number instanceof Integer ? "Int" : number instanceof Long ? "Long" : "Big";
      return kind + " (" + number + ")";
    } else if (value instanceof Boolean truth) {
      return truth ? "Int 1" : "Int 0";
    } else if (value instanceof Optional<?> optional) {
      return object(Optional.class, optional.stream().toList());
    } else if (value instanceof Enum<?> constant) {
      return object(constant.getDeclaringClass(), List.of())
          .replace("\" (", "." + constant.name() + "\" (");
    } else if (value instanceof Record) {
      return object(
          value.getClass(),
          Stream.of(value.getClass().getRecordComponents())
              .map(part -> componentOf(value, part))
              .toList());
    }
    return value == null ? "Undefined" : "Text \"" + value + "\"";
  }

  private static String show(Object value) {
    return value instanceof Double number ? Double.toHexString(number) : String.valueOf(value);
  }
}
