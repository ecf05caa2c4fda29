package org.plumbline.io.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;

/**
 * The geographic and projected systems of the EPSG dataset, which ci/make-epsg-table has listed:
 * some formats name a system by its code alone, and a .prj file by its definition alone.
 *
 * @param wkt as ESRI's programs write it
 */
record Epsg(int code, String name, String wkt) {
  /** Each search unpacks the list, and a writer asks for one system several times. */
  private static final Map<Integer, Optional<Epsg>> FOUND = new ConcurrentHashMap<>();

  static Optional<Epsg> withCode(int code) {
    String start = code + "\t";
    return FOUND.computeIfAbsent(code, unused -> first(line -> line.startsWith(start)));
  }

  /** The system that has both the name and the numbers of this text. */
  static Optional<Epsg> describedBy(String wkt) {
    String name = Wkt.spelling(Wkt.name(wkt));
    String numbers = Wkt.numbers(wkt);
    return first(
        line -> {
          Epsg known = parse(line);
          return (name.equals(Wkt.spelling(Wkt.name(known.wkt)))
                  || name.equals(Wkt.spelling(known.name)))
              && numbers.equals(Wkt.numbers(known.wkt));
        });
  }

  private static Optional<Epsg> first(Predicate<String> wanted) {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Epsg.class.getResourceAsStream("epsg.tsv.gz")), UTF_8))) {
      return lines.lines().filter(wanted).findFirst().map(Epsg::parse);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Epsg parse(String line) {
    String[] parts = line.split("\t", -1);
    return new Epsg(Integer.parseInt(parts[0]), parts[1], parts[2]);
  }
}
