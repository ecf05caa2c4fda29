package org.plumbline.io.mesh;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.text.Binary;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** Stanford's PLY, as text or in binary: its vertices and faces, among any other elements. */
public final class PlyReader {
  private final Words words;
  private final Collector out;
  private final Function<String, Failure> failure;
  private final int points;

  /** Null for text. */
  private final Binary binary;

  private int word;

  private PlyReader(Source source, Words words, PlyHeader header, Collector out) {
    this.words = words;
    this.out = out;
    binary = header.order() == null ? null : new Binary(source, words.rest(), header.order());
    failure = binary == null ? words::failure : source::failure;
    List<PlyHeader.Element> vertices =
        header.elements().stream().filter(element -> element.name().equals("vertex")).toList();
    List<String> names = vertices.size() == 1 ? vertices.get(0).names() : List.of();
    if (!names.contains("x") || !names.contains("y")) {
      throw source.failure("the header must have one element vertex, with the properties x and y");
    }
    points = vertices.get(0).count();
    out.expect(
        names, Stream.of("x", "y", "z").mapToInt(names::indexOf).filter(i -> i >= 0).toArray());
  }

  public static boolean recognizes(Sample sample) {
    return sample.line(0).size() == 1 && sample.line(0).get(0).equalsIgnoreCase("ply");
  }

  public static void read(Source source, Collector out) {
    Words words = source.words();
    PlyHeader header = PlyHeader.read(words);
    PlyReader reader = new PlyReader(source, words, header, out);
    header.elements().forEach(reader::readAll);
    if (reader.binary == null) {
      words.requireEnd("elements");
    } else {
      reader.binary.requireEnd();
    }
  }

  private void readAll(PlyHeader.Element element) {
    List<PlyHeader.Property> properties = element.properties();
    boolean isVertex = element.name().equals("vertex");
    int cornerList = cornerList(element);
    if (cornerList < 0 && element.count() > 0 && !isVertex) {
      passOver(element);
    }
    String items = "of the element " + quote(element.name());
    // Text is parsed only where it is wanted, since normals and the like may be NaN.
    int[] places = new int[properties.size()];
    double[] values = new double[properties.size()];
    IntToDoubleFunction text = i -> words.number(i < places.length ? places[i] : words.count());
    for (int done = 0; done < element.count() && !properties.isEmpty(); done++) {
      if (binary == null) {
        words.nextItem(done, element.count(), items);
        word = 0;
      }
      for (int i = 0; i < values.length; i++) {
        places[i] = word;
        if (properties.get(i).length() != null) {
          readList(properties.get(i), i == cornerList);
        } else {
          values[i] = skip(properties.get(i).type());
        }
      }
      if (binary == null) {
        words.requireCount(word, "by the header it");
      }
      if (isVertex && binary == null) {
        out.addPoint(text);
      } else if (isVertex) {
        out.addPoint(values, values.length, failure);
      }
    }
  }

  /** Which property lists the corners of a face, or -1 unless just one does. */
  private static int cornerList(PlyHeader.Element element) {
    List<PlyHeader.Property> properties = element.properties();
    int[] lists =
        IntStream.range(0, properties.size())
            .filter(i -> properties.get(i).length() != null)
            .filter(i -> properties.get(i).name().matches("vertex_ind(ex|ices)"))
            .toArray();
    return element.name().equals("face") && lists.length == 1 ? lists[0] : -1;
  }

  /** Any element may hold cells, unless it is known not to. */
  private void passOver(PlyHeader.Element element) {
    switch (element.name()) {
      case "material", "camera" -> {}
      case "edge" -> out.cells().addLineOrPoint();
      case "face" -> out.cells().addUnread("faces without exactly one list vertex_indices");
      default -> out.cells().addUnread("the element " + quote(element.name()));
    }
  }

  private void readList(PlyHeader.Property list, boolean holdsCorners) {
    double length = next(list.length());
    if (length != (int) length || length < 0 || (binary == null && length > words.count() - word)) {
      throw failure.apply("a list cannot have the length " + length + " here");
    }
    int[] corners = new int[3];
    for (int i = 0; i < length; i++) {
      if (holdsCorners) {
        corners =
            CellList.withCorner(corners, i, Collector.index(next(list.type()), 0, points, failure));
      } else {
        skip(list.type());
      }
    }
    if (holdsCorners) {
      out.addFace(corners, (int) length, binary == null ? words.lineNumber() : 0);
    }
  }

  private double next(PlyHeader.Type type) {
    return binary == null ? words.number(word++) : type.read(binary);
  }

  /** Passes a value, and returns it if that costs nothing. */
  private double skip(PlyHeader.Type type) {
    word++;
    return binary == null ? Double.NaN : type.read(binary);
  }
}
