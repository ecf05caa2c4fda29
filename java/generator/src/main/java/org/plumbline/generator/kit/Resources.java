package org.plumbline.generator.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the build packed beside the generator's classes. The pom lists it. */
final class Resources {
  private Resources() {}

  static boolean exists(String name) {
    return Resources.class.getResource(name) != null;
  }

  static String text(String name) throws IOException {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("the generator was built without " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** A copy at this path of the jar, or the folder of classes, from which a class was loaded. */
  static Map<String, byte[]> codeOf(Class<?> type, String path) throws IOException {
    Path source;
    try {
      source = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("cannot find the jar of " + type.getName(), e);
    }
    Map<String, byte[]> copies = new TreeMap<>();
    try (Stream<Path> files = Files.walk(source.toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = Path.of(path).resolve(source.toRealPath().relativize(file));
        copies.put(copy.toString(), Files.readAllBytes(file));
      }
    }
    return copies;
  }
}
