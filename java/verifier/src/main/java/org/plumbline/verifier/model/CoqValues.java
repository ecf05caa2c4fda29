package org.plumbline.verifier.model;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Writes the JVM's values as those of coq/Trusted/Jvm/Values.v. */
final class CoqValues {
  private CoqValues() {}

  static String value(Object value) {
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
      return object(constant.getDeclaringClass(), List.of())
          .replace("\" (", "." + constant.name() + "\" (");
    }
    return object(
        value.getClass(),
        Stream.of(value.getClass().getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .map(field -> read(field, value))
            .toList());
  }

  static String object(Class<?> type, List<?> fields) {
    String name = type.getName().replace('.', '/');
    return "Object \"" + name + "\" " + list(fields.stream().map(CoqValues::value));
  }

  static String list(Stream<String> elements) {
    return elements.map(element -> element + " :: ").collect(joining("", "(", "nil)"));
  }

  private static Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " cannot be read", e);
    }
  }
}
