package org.plumbline.verifier.model;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded arguments for a method that takes arrays or objects, {@code this} among them. */
final class Composites {
  private static final int LONGEST = 10;

  private final HardValues values;
  private final List<Class<?>> types = new ArrayList<>();

  Composites(Method method) {
    values = new HardValues(method);
    if (!Modifier.isStatic(method.getModifiers())) {
      types.add(method.getDeclaringClass());
    }
    types.addAll(List.of(method.getParameterTypes()));
  }

  List<List<?>> cases(int count) {
    return IntStream.range(0, count).<List<?>>mapToObj(this::arguments).toList();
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
      } else if (type.isArray() && types.indexOf(type) < arguments.size() && kind % 5 == 4) {
        arguments.add(arguments.get(types.indexOf(type)));
      } else if (type == double[].class) {
        arguments.add(doubles(size, kind));
      } else if (type == int[].class) {
        arguments.add(IntStream.range(0, size).map(i -> values.between(-1, 4)).toArray());
      } else {
        arguments.add(instance(type));
      }
    }
    return arguments;
  }

  private double[] doubles(int size, int kind) {
    return size == 0
        ? new double[0]
        : values.coordinates(size, kind, false).stream().mapToDouble(x -> (Double) x).toArray();
  }

  /** Made as users make one: by the longest {@code of} on doubles, from limits in order. */
  private Object instance(Class<?> type) {
    Method factory =
        Arrays.stream(type.getMethods())
            .filter(m -> m.getName().equals("of") && m.getParameterTypes()[0] == double.class)
            .max(Comparator.comparingInt(Method::getParameterCount))
            .orElseThrow();
    while (true) {
      Object[] limits =
          Stream.generate(values::anyDouble).limit(factory.getParameterCount()).sorted().toArray();
      try {
        return factory.invoke(null, limits);
      } catch (InvocationTargetException e) {
        if (!(e.getCause() instanceof IllegalArgumentException)) {
          throw new IllegalStateException(factory + " failed", e);
        }
      } catch (IllegalAccessException e) {
        throw new LinkageError(factory + " is not public", e);
      }
    }
  }
}
