package org.plumbline.verifier.audit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.plumbline.verifier.Rejection;

/**
 * The files that a core jar may hold. Any other could run code or stop a class from loading, as a
 * service, an index, a signature or a class that hides another library's does. Trusted.
 */
final class JarEntries {
  private static final Pattern INERT =
      Pattern.compile(
          "[\\w./-]+/|META-INF/(MANIFEST\\.MF|LICENSE|maven/[\\w./-]+/pom\\.(xml|properties))");
  private static final Set<String> HEADERS =
      Set.of("Manifest-Version", "Created-By", "Build-Jdk-Spec");

  /** Unpacked. The core takes less than a fiftieth of it. */
  private static final int MOST_BYTES = 64 << 20;

  private JarEntries() {}

  /** Classes may be in these packages, which are written as folders. */
  static void check(Path jar, Set<String> packages) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      int room = MOST_BYTES;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        boolean isOurClass =
            name.equals("module-info.class")
                || (name.endsWith(".class") && packages.contains(JarCode.packageOf(name)));
        require(isOurClass || INERT.matcher(name).matches(), "a file that no core jar has", name);
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] bytes = in.readNBytes(room + 1);
          room -= bytes.length;
          require(room >= 0, "more than 64 MiB", name);
          require(entries.put(name, bytes) == null, "a repeated file", name);
        }
      }
      if (entries.containsKey(JarFile.MANIFEST_NAME)) {
        checkManifest(new Manifest(new ByteArrayInputStream(entries.get(JarFile.MANIFEST_NAME))));
      }
      requireSameAsStream(jar, entries);
    } catch (ZipException e) {
      throw new Rejection(jar + " is not a jar: " + e.getMessage());
    }
  }

  private static void checkManifest(Manifest manifest) {
    for (Object header : manifest.getMainAttributes().keySet()) {
      require(HEADERS.contains(header.toString()), "an unknown header in its manifest", header);
    }
    Set<String> sections = manifest.getEntries().keySet();
    require(sections.isEmpty(), "sections in its manifest", sections);
  }

  /** The JVM reads the directory at a jar's end, but tools that repack one read from its start. */
  private static void requireSameAsStream(Path jar, Map<String, byte[]> unseen) throws IOException {
    String fault = "another content than its directory lists";
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] listed = unseen.remove(entry.getName());
        require(
            listed != null && Arrays.equals(listed, in.readNBytes(listed.length + 1)),
            fault,
            entry.getName());
      }
    }
    require(unseen.isEmpty(), fault, unseen.size() + " files are not found from its start");
  }

  private static void require(boolean condition, String fault, Object detail) {
    if (!condition) {
      throw new Rejection("the jar has " + fault + ": " + printable(detail.toString()));
    }
  }

  /** A file may have any name, and must not rewrite the terminal. */
  static String printable(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }
}
