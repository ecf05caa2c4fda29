package org.plumbline.generator.bytecode;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads the classes of a jar, and refuses one from which a JVM could load other code. Trusted. */
public final class JarClasses {
  private static final String SUFFIX = ".class";

  /** Far beyond any class that can be proved, and little enough to hold in memory. */
  private static final int MAX_CLASS_BYTES = 16 << 20;

  private JarClasses() {}

  /** Each class by its internal name, such as org/plumbline/Predicates. */
  public static Map<String, ClassNode> read(Path jar) throws IOException {
    Map<String, byte[]> files = files(jar);
    ClassLoader loader = loader(files);
    Map<String, ClassNode> classes = new TreeMap<>();
    for (String name : files.keySet()) {
      try {
        if (!name.equals("module-info")) {
          // Reflection makes this JVM verify the class, which the model assumes. No code runs.
          requireNonNull(Class.forName(name.replace('/', '.'), false, loader).getDeclaredMethods());
        }
        ClassNode type = new ClassNode();
        new ClassReader(files.get(name))
            .accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        classes.put(name, type);
      } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
        throw new IOException(jar + " has a class that the JVM refuses, " + name + ": " + e, e);
      }
    }
    return classes;
  }

  /** The class files by their internal names. */
  public static Map<String, byte[]> files(Path jar) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new IOException("there is no file " + jar);
    }
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String path = entry.getName();
        boolean versioned = path.toLowerCase(Locale.ROOT).startsWith("meta-inf/versions/");
        require(!versioned, jar, "classes for several Java versions", path);
        // ZipFile.getEntry("A.class") may find the entry "A.class/".
        require(!path.endsWith(SUFFIX + "/"), jar, "a folder named like a class", path);
        if (path.endsWith(SUFFIX)) {
          String name = path.substring(0, path.length() - SUFFIX.length());
          require(!isInJdkPackage(name), jar, "a class in a package of the JDK", path);
          try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(MAX_CLASS_BYTES);
            require(in.read() < 0, jar, "a class of more than 16 MiB", path);
            require(!name.contains("."), jar, "a misplaced class", path);
            require(files.put(name, bytes) == null, jar, "a repeated class", path);
          }
        }
      }
    } catch (ZipException e) {
      throw new IOException(jar + " is not a jar: " + e.getMessage(), e);
    }
    require(!files.isEmpty(), jar, "no class files", "it may hold sources or Javadoc");
    return files;
  }

  /** A loader of these class files, given by their internal names, and of the JDK alone. */
  public static ClassLoader loader(Map<String, byte[]> files) {
    return new ClassLoader(ClassLoader.getPlatformClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = files.get(name.replace('.', '/'));
        if (bytes == null) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
  }

  static String packageOf(String internalName) {
    return internalName.substring(0, Math.max(0, internalName.lastIndexOf('/'))).replace('/', '.');
  }

  /** The JVM takes such a class from the JDK, whatever the jar holds. */
  private static boolean isInJdkPackage(String name) {
    return ModuleLayer.boot().modules().stream()
        .anyMatch(module -> module.getPackages().contains(packageOf(name)));
  }

  private static void require(boolean condition, Path jar, String fault, String detail)
      throws IOException {
    if (!condition) {
      throw new IOException(jar + " has " + fault + ": " + detail);
    }
  }
}
