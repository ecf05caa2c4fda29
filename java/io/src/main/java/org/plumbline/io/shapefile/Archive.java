package org.plumbline.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.plumbline.io.text.Packing;
import org.plumbline.io.text.Source;

/** Takes a shapefile out of a ZIP archive. No name in the archive becomes that of a file. */
final class Archive {
  private static final List<String> PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

  private Archive() {}

  /** Temporary files, by their extensions. */
  static Map<String, Path> unpack(Source source, Function<List<String>, String> choice)
      throws IOException {
    Path file = source.asFile("zip");
    try (ZipFile zip = open(source, file)) {
      Map<String, ZipEntry> entries = new HashMap<>();
      List<String> stems = new ArrayList<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        // macOS adds a file ._NAME beside each.
        if (!name.matches("(?s)(.*/)?\\._[^/]*")) {
          entries.put(name, entry);
          if (name.endsWith(".shp")) {
            stems.add(entry.getName().substring(0, entry.getName().length() - ".shp".length()));
          }
        }
      }
      if (stems.isEmpty()) {
        throw source.failure(
            "this is a ZIP archive with no shapefile, or a spreadsheet; unpack it, or export it as CSV");
      }
      List<String> bare =
          stems.stream().map(stem -> stem.substring(stem.lastIndexOf('/') + 1)).toList();
      List<String> names = bare.stream().distinct().count() == bare.size() ? bare : stems;
      String stem = stems.get(names.indexOf(choice.apply(names))).toLowerCase(Locale.ROOT) + ".";
      List<String> parts = PARTS.stream().filter(part -> entries.containsKey(stem + part)).toList();
      long size = 0;
      for (String part : parts) {
        Packing.requireModest(Files.size(file), entries.get(stem + part).getSize());
        size += entries.get(stem + part).getSize();
      }
      Packing.requireModest(Files.size(file), size);
      Map<String, Path> files = new HashMap<>();
      for (String part : parts) {
        files.put(part, source.scratch().file(part));
        copy(zip, entries.get(stem + part), files.get(part));
      }
      return files;
    }
  }

  /** Windows writes names in a code page. */
  private static ZipFile open(Source source, Path file) throws IOException {
    for (Charset names : List.of(UTF_8, ISO_8859_1)) {
      try {
        return new ZipFile(file.toFile(), names);
      } catch (ZipException e) {
        // The other encoding may fit.
      }
    }
    throw source.failure("this ZIP archive is cut short or damaged");
  }

  /** The JDK checks neither the size that the directory gives nor the checksum. */
  private static void copy(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long left = entry.getSize();
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum);
        OutputStream out = Files.newOutputStream(target)) {
      for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
        out.write(buffer, 0, count);
        left -= count;
      }
    }
    if (left != 0 || checksum.getValue() != entry.getCrc()) {
      throw new IOException("a file in the archive is damaged");
    }
  }
}
