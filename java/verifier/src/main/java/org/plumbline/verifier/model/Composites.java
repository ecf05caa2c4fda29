package org.plumbline.verifier.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Seeded arguments for a method of any type, {@code this} among them. */
final class Composites {
  private static final int LONGEST = 10;

  /** For the checkers, which refuse any arrays that chance makes: small cases that they accept. */
  private static final Map<String, List<?>> ACCEPTED =
      Map.of(
          "accepts",
          List.of(
              doubles("0 0 6 0 0 4 0 0 6 0 4 4"),
              ints("0 3 6"),
              ints("0 1 2"),
              1,
              0,
              0,
              1.0,
              doubles("0 0 6 0 2 2"),
              ints("0 3"),
              doubles("-1 -1 -1 5 0 0 0 4 2 2 4 4 6 0 7 -1 7 5"),
              ints(
                  "2 3 0 1 39 0 0 16 0 1 0 0 2 40 0 3 12 0 4 47 2 3 41 2 2 50 2 3 46 0 4 48"
                      + " 0 5 13 0 1 5 0 3 11 0 5 31 0 6 52 0 2 2 0 0 24 0 6 61 5 4 57 5 2 59 5 6"
                      + " 55 3 5 49 3 4 44 3 6 17 0 0 38 0 7 28 0 5 54 0 6 26 0 7 34 0 8 36 0 1 14"
                      + " 0 5 33 0 8 32 0 5 29 0 7 37 0 1 30 0 8 35 0 7 25 0 0 1 0 3 4 0 2 7 2 2"
                      + " 53 3 6 58 4 6 23 3 4 60 4 4 9 0 3 6 2 5 10 0 4 22 3 4 8 2 2 56 4 2 15 0"
                      + " 6 42 3 6 27 0 5 21 3 4 51 4 2 19 5 2 43 4 6 20 5 6 45 4 4 18 5"),
              ints("0 0 0 0 0 0 0 0 1 1 1 0 0 0 1 0 2 0 0 1 1 2 0 0 1 1 2 0 1 1"),
              ints("0 1 2 4 6 7 8 2 6 3 2 6 5 8 15 23")),
          "accepts2d",
          List.of(
              doubles("0 0 4 0 0 4 1 1 4 0 1 1"),
              ints("0 5 2 1 2 3 1 3 0"),
              ints("3 9 6 0 8 12 2 15 4 1 14 16 5 17 10 7 11 13 8 6 4 7 6 7")),
          "acceptsHull2d",
          List.of(doubles("0 0 4 0 0 4 1 1"), ints("0 1 1 2 2 0"), ints("3 4 5 0 1 2 3 2 2 2 2")),
          "acceptsHull3d",
          List.of(
              doubles("0 0 0 4 0 0 0 4 0 0 0 4 1 1 1"),
              ints("2 3 1 0 1 3 0 2 1 0 3 2"),
              ints(
                  "3 6 9 0 11 7 1 5 10 2 8 4 11 10 8 9 8 10 9 11 8 9 10 11 0 5 2 6 2 5 6 0"
                      + " 2 6 5 0 0 0 0 3 4 5 6 7 8 9 10 11 3 3 3 3 3 3")),
          "acceptsConstrained",
          List.of(
              doubles("0 0 3 -1 6 0 3 1"),
              ints("0 2"),
              ints("3 0 2 1 2 0"),
              ints("3 6 9 0 12 15 1 17 10 2 8 13 4 11 16 5 14 7 5 3 4 0"),
              ints("7"),
              ints("0 1 0 -1 -1 0 -1 -1")),
          "acceptsRegion",
          List.of(
              doubles("0 0 2 1 4 0 2 3"),
              ints("0 1 1 2 2 3 3 0"),
              0,
              ints("0 1 3 2 3 1"),
              ints("0 1 3 2 3 1 2 1 0"),
              ints("3 9 6 0 8 12 2 15 4 1 14 16 5 17 10 7 11 13 8 7 6 4"),
              ints("13 17 10 2"),
              ints("0 1 2 3 4 -1 3 0 -1 1 2 0 -1 1"),
              ints(
                  "3 5 16 5 10 5 0 5 12 5 14 5 9 4 7 4 11 4 6 4 2 5 8 4 4 5 13 4 5 5 15 4 1"
                      + " 5")),
          "acceptsEnclosed",
          List.of(
              doubles("0 0 6 -2 12 0 6 2"),
              ints("0 1 1 2 2 3 3 0 0 2"),
              doubles("4 1"),
              ints("1 2 0"),
              ints("1 2 0 3 0 2"),
              ints("3 6 9 0 12 15 1 17 10 2 8 13 4 11 16 5 14 7 4 0 5 3"),
              ints("2 4 8 10 6"),
              ints("0 1 2 3 4 5 4 0 1 4 2 3"),
              ints("-1 -1 -1 0 3 0 3")),
          "accepts3d",
          List.of(
              doubles("0 0 0 4 0 0 0 4 0 0 0 4 1 1 1 4 0 0 1 1 1"),
              ints("0 6 2 3 1 0 4 2 1 4 0 3 1 2 4 3"),
              ints(
                  "12 16 8 4 3 15 20 11 2 24 13 7 0 10 28 5 1 27 22 30 6 31 18 26 9 29 23 17 14 25"
                      + " 19 21 10 12 13 15 14 12 14")));

  private final String name;
  private final HardValues values;
  private final List<Class<?>> types = new ArrayList<>();

  Composites(Method method) {
    name = method.getName();
    values = new HardValues(method);
    if (!Modifier.isStatic(method.getModifiers())) {
      types.add(method.getDeclaringClass());
    }
    types.addAll(List.of(method.getParameterTypes()));
  }

  List<List<?>> cases(int count) {
    return Stream.concat(
            Stream.ofNullable(ACCEPTED.get(name)),
            IntStream.range(0, count).<List<?>>mapToObj(this::arguments))
        .toList();
  }

  /** Arrays mostly have one length. Now and then one has another, or is passed twice. */
  private List<?> arguments(int kind) {
    int length = 2 * values.between(0, LONGEST / 2);
    List<?> reals = values.coordinates(types.size(), kind, false);
    List<Object> arguments = new ArrayList<>();
    for (Class<?> type : types) {
      int size = values.between(0, 11) == 0 ? values.between(0, LONGEST) : length;
      if (type == double.class) {
        arguments.add(reals.get(arguments.size()));
      } else if (type == int.class) {
        arguments.add(values.between(-1, length));
      } else if (type == long.class) {
        arguments.add(values.any(type));
      } else if (type.isArray() && types.indexOf(type) < arguments.size() && kind % 5 == 4) {
        arguments.add(arguments.get(types.indexOf(type)));
      } else if (type == double[].class) {
        arguments.add(doubles(size, kind));
      } else if (type == int[].class && kind % 2 == 0) {
        // The starts of two rings.
        arguments.add(new int[] {0, values.between(0, length / 2), length / 2});
      } else if (type == int[].class) {
        arguments.add(IntStream.range(0, size).map(i -> values.between(-1, 4)).toArray());
      } else {
        arguments.add(type.isRecord() ? record(type) : instance(type));
      }
    }
    return arguments;
  }

  private double[] doubles(int size, int kind) {
    return size == 0
        ? new double[0]
        : values.coordinates(size, kind, false).stream().mapToDouble(x -> (Double) x).toArray();
  }

  private static int[] ints(String words) {
    return Arrays.stream(words.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }

  private static double[] doubles(String words) {
    return Arrays.stream(ints(words)).asDoubleStream().toArray();
  }

  private Object record(Class<?> type) {
    Constructor<?> canonical = type.getConstructors()[0];
    try {
      return canonical.newInstance(
          Stream.of(canonical.getParameterTypes())
              .map(part -> part.isRecord() ? record(part) : values.any(part))
              .toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(canonical + " failed", e);
    }
  }

  /** Made as users make one: by the longest {@code of} on doubles, from limits in order. */
  private Object instance(Class<?> type) {
    Method factory =
        Arrays.stream(type.getMethods())
            .filter(
                m -> m.getName().equals("of") && Type.getMethodDescriptor(m).matches("\\(D+\\).*"))
            .max(Comparator.comparingInt(Method::getParameterCount))
            .orElseThrow();
    while (true) {
      Object[] limits =
          Stream.generate(values::anyDouble).limit(factory.getParameterCount()).sorted().toArray();
      try {
        return factory.invoke(null, limits);
      } catch (InvocationTargetException e) {
        if (!(e.getCause() instanceof IllegalArgumentException)) {
          throw Trial.failure(type.getSimpleName() + "_of", e);
        }
      } catch (IllegalAccessException e) {
        throw new LinkageError(factory + " is not public", e);
      }
    }
  }
}
