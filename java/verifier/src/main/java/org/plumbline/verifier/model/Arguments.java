package org.plumbline.verifier.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The arguments of one call, with fresh copies of their arrays. A repeated array stays one. */
final class Arguments {
  private final List<Object> values = new ArrayList<>();
  private final List<Object> arrays = new ArrayList<>();

  Arguments(List<?> given) {
    for (Object argument : given) {
      if (!argument.getClass().isArray()) {
        values.add(argument);
      } else if (given.indexOf(argument) < values.size()) {
        values.add(values.get(given.indexOf(argument)));
      } else {
        Object copy = argument instanceof int[] ints ? ints.clone() : ((double[]) argument).clone();
        values.add(copy);
        arrays.add(copy);
      }
    }
  }

  List<?> values() {
    return values;
  }

  boolean hasArrays() {
    return !arrays.isEmpty();
  }

  /** The arguments in Coq. */
  String list() {
    return CoqValues.list(
        values.stream()
            .map(
                v ->
                    v.getClass().isArray() ? "Array " + arrays.indexOf(v) : CoqValues.argument(v)));
  }

  /** What the arrays hold now, in Coq. */
  String heap() {
    return CoqValues.list(
        arrays.stream().map(array -> CoqValues.list(elements(array).map(CoqValues::value))));
  }

  private static Stream<?> elements(Object array) {
    return array instanceof int[] ints
        ? Arrays.stream(ints).boxed()
        : Arrays.stream((double[]) array).boxed();
  }
}
