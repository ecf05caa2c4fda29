package org.plumbline.verifier.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.plumbline.verifier.Rejection;

/**
 * Checks today's audit.json against the records from which a release wrote its own: each of their
 * fields must occur, and always with its type.
 */
final class OldAuditFields {
  private OldAuditFields() {}

  /** Returns the number of fields. */
  static int compare(Class<?> oldAudit, String json) throws ReflectiveOperationException {
    JsonElement report = JsonParser.parseString(json);
    Field version = oldAudit.getDeclaredField("VERSION");
    version.setAccessible(true);
    if (report.getAsJsonObject().get("version").getAsInt() != version.getInt(null)) {
      throw new Rejection("audit.json has another version");
    }
    return compare(oldAudit, List.of(report), "audit.json");
  }

  private static int compare(Type type, List<JsonElement> values, String path) {
    if (values.isEmpty()) {
      throw new Rejection(path + " is missing");
    }
    if (type instanceof ParameterizedType container) {
      Type[] arguments = container.getActualTypeArguments();
      boolean isList = container.getRawType() == List.class;
      require(values, isList ? JsonElement::isJsonArray : JsonElement::isJsonObject, path);
      List<JsonElement> items =
          values.stream()
              .flatMap(
                  value ->
                      isList
                          ? value.getAsJsonArray().asList().stream()
                          : value.getAsJsonObject().asMap().values().stream())
              .toList();
      return compare(arguments[arguments.length - 1], items, path + "[]");
    }
    Class<?> kind = (Class<?>) type;
    if (!kind.isRecord()) {
      require(values, value -> value.isJsonPrimitive() && fits(kind, value), path);
      return 0;
    }
    require(values, JsonElement::isJsonObject, path);
    int fields = 0;
    for (RecordComponent field : kind.getRecordComponents()) {
      List<JsonElement> found =
          values.stream()
              .map(value -> value.getAsJsonObject().get(field.getName()))
              .filter(Objects::nonNull)
              .toList();
      fields += 1 + compare(field.getGenericType(), found, path + "." + field.getName());
    }
    return fields;
  }

  private static boolean fits(Class<?> kind, JsonElement value) {
    if (kind.isEnum()) {
      return Arrays.stream(kind.getEnumConstants())
          .anyMatch(word -> word.toString().toLowerCase(Locale.ROOT).equals(value.getAsString()));
    }
    return kind == String.class
        ? value.getAsJsonPrimitive().isString()
        : kind == boolean.class
            ? value.getAsJsonPrimitive().isBoolean()
            : value.getAsJsonPrimitive().isNumber();
  }

  private static void require(List<JsonElement> values, Predicate<JsonElement> fits, String path) {
    if (!values.stream().allMatch(fits)) {
      throw new Rejection(path + " has a value of another type");
    }
  }
}
