package org.plumbline;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Calls methods by name, so that one test serves predicates with any number of arguments. */
final class Reflection {
  private static final Map<String, Method> METHODS = new ConcurrentHashMap<>();

  private Reflection() {}

  /** The class of the library that has the predicate's name in place of %s. */
  static Class<?> classOf(String pattern, TestedPredicate predicate) {
    String stem = Character.toUpperCase(predicate.method.charAt(0)) + predicate.method.substring(1);
    try {
      return Class.forName("org.plumbline." + pattern.formatted(stem));
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** Calls a static method of a class, or a method of an object, on some doubles and then more. */
  static Object call(Object target, String name, double[] doubles, Object... more) {
    Class<?> owner = target instanceof Class<?> type ? type : target.getClass();
    Method method = METHODS.computeIfAbsent(owner.getName() + "." + name, key -> find(owner, name));
    try {
      return method.invoke(
          target, Stream.concat(Arrays.stream(doubles).boxed(), Stream.of(more)).toArray());
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException
          && e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(e);
    }
  }

  private static Method find(Class<?> owner, String name) {
    Method method =
        Stream.of(owner.getDeclaredMethods())
            .filter(declared -> declared.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    return method;
  }
}
