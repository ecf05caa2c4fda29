package org.plumbline.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns that a header names as coordinates.
 *
 * @param height the column of z, or -1
 * @param isOneOfSeveral whether other columns have such names too
 * @param areGeographic whether they are not just x, y and z
 */
record CoordinateNames(int x, int y, int height, boolean isOneOfSeveral, boolean areGeographic) {
  private static final Pattern DECORATION =
      Pattern.compile(
          "^(//|(point|pos|coord|decimal)[ _]?)|[ _]?[(\\[].*|[ _]([mck]?m|ft|deg|dd)$"
              + "|[ _-]?coord(inate)?$");

  /** Best first. */
  private static final List<List<String>> XS =
      List.of(List.of("x"), words("east easting e"), words("lon lng long longitude"));

  private static final List<List<String>> YS =
      List.of(List.of("y"), words("north northing n"), words("lat latitude"));
  private static final List<String> HEIGHTS =
      words("z elev elevation ele height alt altitude h depth");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)|#|(.*[ _]|f|object|point|u|g)?(id|idx|index|no\\.?|nr\\.?|num|number|name|label"
              + "|code|class|type|tag|key)|row|point|pt|node|vertex|well|site|station|sample|group"
              + "|category|cluster|layer|marker|flag|desc|description|notes?|comment");

  /** Null unless two of the names are those of x and y. */
  static CoordinateNames in(List<String> header) {
    List<String> names =
        header.stream()
            .map(name -> DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""))
            .toList();
    List<Integer> heights = columnsOf(names, HEIGHTS);
    List<int[]> pairs = new ArrayList<>();
    for (int family = 0; family < XS.size(); family++) {
      for (int x : columnsOf(names, XS.get(family))) {
        columnsOf(names, YS.get(family)).forEach(y -> pairs.add(new int[] {x, y}));
        if (pairs.size() > 1) {
          break;
        }
      }
    }
    return pairs.isEmpty()
        ? null
        : new CoordinateNames(
            pairs.get(0)[0],
            pairs.get(0)[1],
            heights.isEmpty() ? -1 : heights.get(0),
            pairs.size() > 1 || heights.size() > 1,
            !names.get(pairs.get(0)[0]).equals("x")
                || (!heights.isEmpty() && !names.get(heights.get(0)).equals("z")));
  }

  static boolean isLabel(String name) {
    return LABEL.matcher(name).matches();
  }

  private static List<Integer> columnsOf(List<String> names, List<String> wanted) {
    return wanted.stream()
        .flatMap(
            word -> IntStream.range(0, names.size()).filter(i -> names.get(i).equals(word)).boxed())
        .toList();
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  int[] columns() {
    return height < 0 ? new int[] {x, y} : new int[] {x, y, height};
  }
}
