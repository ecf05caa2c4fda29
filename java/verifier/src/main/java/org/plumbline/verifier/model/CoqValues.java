package org.plumbline.verifier.model;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Writes the JVM's values as those of coq/Trusted/Jvm/Values.v. */
final class CoqValues {
  private CoqValues() {}

  /** A result, as a user reads it: through its accessors. */
  static String value(Object value) {
    return value(value, true);
  }

  /** An argument, by its fields: a wrong accessor must not change what the model is given too. */
  static String argument(Object value) {
    return value(value, false);
  }

  private static String value(Object value, boolean byAccessors) {
    if (value == null) {
      return "Undefined";
    } else if (value instanceof Double number) {
      return "Bits 0x" + Long.toHexString(Double.doubleToRawLongBits(number));
    } else if (value instanceof Number number) {
      String kind = number instanceof Integer ? "Int" : number instanceof Long ? "Long" : "Big";
      return kind + " (" + number + ")";
    } else if (value instanceof Boolean truth) {
      return truth ? "Int 1" : "Int 0";
    } else if (value instanceof String text) {
      return "Text \"" + text + "\"";
    } else if (value instanceof Optional<?> optional) {
      return object(Optional.class, optional.stream().toList());
    } else if (value instanceof OptionalInt optional) {
      return object(OptionalInt.class, optional.stream().boxed().toList());
    } else if (value instanceof Enum<?> constant) {
      return object(nameOf(constant.getDeclaringClass()) + "." + constant.name(), Stream.empty());
    }
    List<Field> fields =
        Stream.of(value.getClass().getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .toList();
    String names = fields.stream().map(Field::getName).collect(joining(", ", "(", ")"));
    return object(
        nameOf(value.getClass()) + names,
        fields.stream().map(field -> value(read(field, value, byAccessors), byAccessors)));
  }

  static String object(Class<?> type, List<?> fields) {
    return object(nameOf(type), fields.stream().map(CoqValues::value));
  }

  private static String object(String name, Stream<String> fields) {
    return "Object \"" + name + "\" " + list(fields);
  }

  private static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  static String list(Stream<String> elements) {
    return elements.map(element -> element + " :: ").collect(joining("", "(", "nil)"));
  }

  private static Object read(Field field, Object owner, boolean byAccessor) {
    try {
      for (Method accessor : owner.getClass().getMethods()) {
        if (byAccessor
            && accessor.getName().equals(field.getName())
            && accessor.getParameterCount() == 0) {
          return accessor.invoke(owner);
        }
      }
      field.setAccessible(true);
      return field.get(owner);
    } catch (InvocationTargetException e) {
      throw Trial.failure(field.getDeclaringClass().getSimpleName() + "_" + field.getName(), e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " cannot be read", e);
    }
  }
}
