package org.plumbline.io.shapefile;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The two ways in which a shapefile names the encoding of its text. */
final class CodePages {
  /** For each code page, the numbers of dBase's language drivers that use it, in hexadecimal. */
  private static final Map<Integer, String> DRIVERS =
      Map.ofEntries(
          Map.entry(437, "01 09 0b 0d 0f 11 15 18 19 1b"),
          Map.entry(737, "6a 86"),
          Map.entry(850, "02 0a 0e 10 12 14 16 1a 1d 25 37"),
          Map.entry(852, "1f 22 23 40 64 87"),
          Map.entry(857, "6b 88"),
          Map.entry(860, "24"),
          Map.entry(861, "67"),
          Map.entry(863, "1c 6c"),
          Map.entry(865, "08 17 66"),
          Map.entry(866, "26 65"),
          Map.entry(874, "50 7c"),
          Map.entry(932, "13 7b"),
          Map.entry(936, "4d 7a"),
          Map.entry(949, "4e 79"),
          Map.entry(950, "4f 78"),
          Map.entry(1250, "c8"),
          Map.entry(1251, "c9"),
          Map.entry(1252, "03 58 59"),
          Map.entry(1253, "cb"),
          Map.entry(1254, "ca"),
          Map.entry(1255, "7d"),
          Map.entry(1256, "7e"),
          Map.entry(1257, "cc"));

  private CodePages() {}

  /**
   * Null for an unknown driver, and for 0x57, the code page of whichever machine wrote the file.
   */
  static Charset ofDriver(int driver) {
    String number = "%02x".formatted(driver);
    return DRIVERS.entrySet().stream()
        .filter(page -> page.getValue().contains(number))
        .findFirst()
        .flatMap(page -> named(page.getKey().toString()))
        .orElse(null);
  }

  /** As a .cpg file has it: UTF-8, 1252, ANSI 1251, OEM 866, 8859-1, 88591 and so on. */
  static Optional<Charset> named(String name) {
    String bare = name.strip().toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM|CP)[ -]?", "");
    if (!bare.matches("\\w[\\w -]*")) {
      return Optional.empty();
    }
    return Stream.of(
            bare.equals("65001") ? "UTF-8" : "windows-" + bare,
            "ms" + bare,
            "cp" + bare,
            bare.replaceFirst("^(ISO)?[ _-]?8859[_-]?", "ISO-8859-"),
            bare)
        .map(candidate -> candidate.replace(' ', '-'))
        .filter(Charset::isSupported)
        .findFirst()
        .map(Charset::forName);
  }
}
