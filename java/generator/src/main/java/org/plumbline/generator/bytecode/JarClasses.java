package org.plumbline.generator.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads the classes of a jar, and refuses one from which a JVM could load other code. Trusted. */
public final class JarClasses {
  private JarClasses() {}

  /** Each class by its internal name, such as org/plumbline/Predicates. */
  public static Map<String, ClassNode> read(Path jar) throws IOException {
    Map<String, ClassNode> classes = new HashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String path = entry.getName();
        if (path.toLowerCase(Locale.ROOT).startsWith("meta-inf/versions/")) {
          throw new IOException(jar + " has classes for several Java versions: " + path);
        }
        if (path.endsWith(".class")) {
          ClassNode type = new ClassNode();
          try (InputStream in = zip.getInputStream(entry)) {
            new ClassReader(in).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
          }
          if (!path.equals(type.name + ".class") || classes.put(type.name, type) != null) {
            throw new IOException(jar + " has a misplaced or repeated class: " + path);
          }
        }
      }
    }
    return classes;
  }
}
