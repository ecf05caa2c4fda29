package org.plumbline.io.mesh;

import static org.plumbline.io.terminal.Failure.quote;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.io.text.Binary;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Words;

/**
 * What a PLY file says that it holds.
 *
 * @param order null for text
 */
record PlyHeader(ByteOrder order, List<Element> elements) {
  /** A scalar type, with the older and the newer of its names. */
  enum Type {
    CHAR("int8", 1),
    UCHAR("uint8", 1),
    SHORT("int16", 2),
    USHORT("uint16", 2),
    INT("int32", 4),
    UINT("uint32", 4),
    FLOAT("float32", 4),
    DOUBLE("float64", 8);

    private final String synonym;
    private final int bytes;

    Type(String synonym, int bytes) {
      this.synonym = synonym;
      this.bytes = bytes;
    }

    double read(Binary in) {
      ByteBuffer next = in.next(bytes);
      return switch (this) {
        case CHAR -> next.get();
        case UCHAR -> Byte.toUnsignedInt(next.get());
        case SHORT -> next.getShort();
        case USHORT -> Short.toUnsignedInt(next.getShort());
        case INT -> next.getInt();
        case UINT -> (double) Integer.toUnsignedLong(next.getInt());
        case FLOAT -> next.getFloat();
        case DOUBLE -> next.getDouble();
      };
    }
  }

  /** The length's type is null unless the property is a list. */
  record Property(String name, Type length, Type type) {}

  record Element(String name, int count, List<Property> properties) {
    List<String> names() {
      return properties.stream().map(Property::name).toList();
    }
  }

  static PlyHeader read(Words words) {
    if (!words.nextLine() || !words.text(0).equalsIgnoreCase("ply")) {
      throw words.failure("a PLY file starts with the word ply");
    }
    ByteOrder order = null;
    List<Element> elements = new ArrayList<>();
    while (words.nextLine() && !words.text(0).equals("end_header")) {
      String keyword = words.text(0);
      if (keyword.equals("format")) {
        order = orderOf(words);
      } else if (keyword.equals("element")) {
        elements.add(new Element(words.text(1), words.natural(2), new ArrayList<>()));
      } else if (keyword.equals("property") && !elements.isEmpty()) {
        elements.get(elements.size() - 1).properties().add(property(words));
      } else if (!keyword.equals("comment")
          && !keyword.equals("obj_info")
          && !isBareComment(words, elements)) {
        throw words.failure(quote(keyword) + " has no place here in a PLY header");
      }
    }
    if (words.count() == 0) {
      throw words.failure("the header has no end_header");
    }
    return new PlyHeader(order, elements);
  }

  /** Some exporters sign their name above the elements. A misspelt element ends in its count. */
  private static boolean isBareComment(Words words, List<Element> elements) {
    return elements.isEmpty() && !(words.count() == 3 && Sample.isNatural(words.text(2)));
  }

  private static ByteOrder orderOf(Words words) {
    return switch (words.text(1)) {
      case "ascii" -> null;
      case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
      case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
      default -> throw words.failure(quote(words.text(1)) + " is not a format of PLY");
    };
  }

  private static Property property(Words words) {
    return words.text(1).equals("list")
        ? new Property(words.text(4), type(words, 2), type(words, 3))
        : new Property(words.text(2), null, type(words, 1));
  }

  private static Type type(Words words, int word) {
    String name = words.text(word);
    return Arrays.stream(Type.values())
        .filter(type -> type.name().equalsIgnoreCase(name) || type.synonym.equals(name))
        .findFirst()
        .orElseThrow(() -> words.failure(quote(name) + " is not a type of PLY"));
  }
}
