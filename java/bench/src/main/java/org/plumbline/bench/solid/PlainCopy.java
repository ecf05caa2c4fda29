package org.plumbline.bench.solid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntToLongFunction;
import org.plumbline.Predicates;
import org.plumbline.Triangles;

/**
 * Loads the core's test of two triangles again, with {@link PlainPredicates} in the place of the
 * exact ones. So the two differ in nothing else, however the test is changed.
 */
final class PlainCopy extends ClassLoader {
  private PlainCopy() {
    super(PlainCopy.class.getClassLoader());
  }

  static IntToLongFunction kernel(double[] cases) {
    try {
      return new PlainCopy()
          .loadClass(PairKernel.class.getName())
          .asSubclass(IntToLongFunction.class)
          .getConstructor(double[].class)
          .newInstance(cases);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.equals(PairKernel.class.getName())
        && !name.equals(Triangles.class.getName())
        && !name.startsWith("org.plumbline.triangle.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] code =
          new String(in.readAllBytes(), ISO_8859_1)
              .replace(constantOf(Predicates.class), constantOf(PlainPredicates.class))
              .getBytes(ISO_8859_1);
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /** A name in a class file is a tag, a length and the text. Nothing refers to it by its offset. */
  private static String constantOf(Class<?> type) {
    return "\1\0" + (char) type.getName().length() + type.getName().replace('.', '/');
  }
}
