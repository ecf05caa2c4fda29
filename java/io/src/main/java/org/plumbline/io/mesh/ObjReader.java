package org.plumbline.io.mesh;

import static org.plumbline.io.terminal.Failure.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.plumbline.io.text.Sample;
import org.plumbline.io.text.Source;
import org.plumbline.io.text.Words;

/** Wavefront OBJ: its vertices and faces. Normals, textures, groups and curves are passed over. */
public final class ObjReader {
  private static final Set<String> OTHER_STATEMENTS =
      Set.of(
          ("vt vn vp p l o g s mg mtllib usemtl maplib usemap cstype deg bmat step curv curv2 surf parm"
                  + " trim hole scrv sp end con bevel c_interp d_interp lod shadow_obj trace_obj ctech stech")
              .split(" ", -1));

  private static final Set<String> LINES_AND_POINTS = Set.of("p", "l", "curv");

  private ObjReader() {}

  public static boolean recognizes(Sample sample) {
    List<String> keywords = new ArrayList<>();
    boolean isContinuation = false;
    for (List<String> line : sample.lines()) {
      if (!isContinuation) {
        keywords.add(line.get(0));
      }
      isContinuation = line.get(line.size() - 1).equals("\\");
    }
    return keywords.contains("v")
        && keywords.stream()
            .allMatch(word -> word.matches("[vf]") || OTHER_STATEMENTS.contains(word));
  }

  public static void read(Source source, Collector out) {
    Words words = source.words();
    IntToDoubleFunction values = words::number;
    int dimension = 0;
    while (words.nextLine()) {
      String keyword = words.text(0);
      if (keyword.equals("v")) {
        if (dimension == 0) {
          dimension = words.count() == 3 ? 2 : 3;
          out.expect(1, dimension);
        }
        if (dimension == 2) {
          words.requireCount(3, "the first vertex");
        }
        out.addPoint(values);
      } else if (keyword.equals("f")) {
        readFace(words, out);
      } else if (OTHER_STATEMENTS.contains(keyword)) {
        if (keyword.equals("surf")) {
          out.cells().addMisfit("a free-form surface", words.lineNumber());
        } else if (LINES_AND_POINTS.contains(keyword)) {
          out.cells().addLineOrPoint();
        }
        while (words.count() > 0 && isContinued(words)) {
          words.nextLine();
        }
      } else {
        throw words.failure(quote(keyword) + " is not a statement of OBJ");
      }
    }
  }

  private static boolean isContinued(Words words) {
    return words.text(words.count() - 1).equals("\\");
  }

  /** A corner is v, v/vt or v/vt/vn, and a negative v counts back from the latest vertex. */
  private static void readFace(Words words, Collector out) {
    long line = words.lineNumber();
    int[] corners = new int[3];
    int size = 0;
    for (int word = 1; word < words.count(); word++) {
      if (word == words.count() - 1 && isContinued(words)) {
        words.nextLine();
        word = -1;
        continue;
      }
      String text = words.text(word);
      int slash = text.indexOf('/');
      try {
        int index = Integer.parseInt(slash < 0 ? text : text.substring(0, slash));
        int points = out.pointCount();
        int vertex =
            Collector.index(
                index < 0 && -index <= points ? points + 1 + index : index,
                1,
                points,
                words::failure);
        corners = CellList.withCorner(corners, size++, vertex);
      } catch (NumberFormatException e) {
        throw words.failure(quote(text) + " is not the index of a vertex");
      }
    }
    out.addFace(corners, size, line);
  }
}
