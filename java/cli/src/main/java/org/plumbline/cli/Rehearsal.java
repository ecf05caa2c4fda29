package org.plumbline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.plumbline.io.terminal.Terminal;

/** Runs the usual commands on a little input, so that the launcher can archive their classes. */
final class Rehearsal {
  private static final String LAYER =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "id": "a", "properties": {"zone": "b", "size": 1.5},
         "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [3, 0.5], [0, 3], [0, 0]]]}},
        {"type": "Feature", "id": "b", "properties": {"zone": "b", "size": 2},
         "geometry": {"type": "MultiPolygon", "coordinates": [[[[1, 1], [4, 1], [1, 4], [1, 1]]]]}}]}
      """;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Terminal.system();
    Path file = Files.createTempFile("plumbline", ".txt");
    Path result = Files.createTempFile("plumbline", ".geojson");
    try {
      run(file, "0 0 1 0 0 1.5\n", "eval", "orient2d");
      run(file, "0 0 3 1 1 0 1 1\n", "eval", "intersection", "--grid");
      run(file, "", "--help");
      for (String command : List.of("delaunay", "hull", "check")) {
        run(file, "x,y\n0,0\n1,0\n0,1.5\n", command, "--columns=x,y");
        run(file, "0 0\n1 0\n0 1.5\n", command);
        run(file, "0 0 0\n1 0 0\n0 1.5 0\n0 0 1\n", command);
      }
      run(file, LAYER, "dissolve", "--by=zone", "--output=" + result);
      run(file, LAYER, "clip", file.toString(), "--output=" + result);
      run(file, LAYER, "overlay", "intersection", "--pieces", "--output=" + result);
      run(file, "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", "repair");
    } finally {
      Files.delete(result);
      Files.delete(file);
    }
  }

  private static void run(Path file, String input, String... words) throws IOException {
    String[] args = Arrays.copyOf(words, words.length + 1);
    args[words.length] = Files.writeString(file, input).toString();
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false), args);
  }
}
