package example;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.plumbline.mesh.Delaunay2d;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;

/**
 * Cuts a shape into tiles and triangulates each in a Spark task, then does the same without Spark.
 */
public final class Tiles {
  private static final int SIDE = 8;

  /** What leaves a task. */
  record Tile(Polygons part, Delaunay2d mesh) implements Serializable {
    static Tile of(Polygons shape, int number) {
      double x = number % SIDE / (double) SIDE;
      double y = (number - number % SIDE) / (double) (SIDE * SIDE);
      double side = 1.0 / SIDE;
      Polygons square =
          Polygons.ofRings(new double[] {x, y, x + side, y, x + side, y + side, x, y + side});
      Polygons part = Planar.onDoubles().intersection(shape, square);
      return new Tile(part, Delaunay2d.of(part.coordinates()));
    }

    boolean matches(Tile other) {
      return part.equals(other.part) && Arrays.equals(mesh.simplices(), other.mesh.simplices());
    }
  }

  private Tiles() {}

  public static void main(String[] args) {
    Polygons scribble = Polygons.ofRings(new Random(1).doubles(2 * 400).toArray());
    Polygons shape = Planar.onDoubles().repair(scribble, FillRule.EVEN_ODD);
    List<Integer> numbers = IntStream.range(0, SIDE * SIDE).boxed().toList();

    SparkConf local =
        new SparkConf()
            .setAppName("tiles")
            .setMaster("local[2]")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false");
    List<Tile> tiles;
    try (JavaSparkContext spark = new JavaSparkContext(local)) {
      Broadcast<Polygons> shared = spark.broadcast(shape);
      tiles =
          spark.parallelize(numbers, 4).map(number -> Tile.of(shared.value(), number)).collect();
    }

    for (int number : numbers) {
      if (!tiles.get(number).matches(Tile.of(shape, number))) {
        throw new IllegalStateException("tile " + number + " differs from the plain run");
      }
    }
    System.out.printf(
        "spark    ok  %d tiles with %d polygons and %d triangles, as in a plain run%n",
        tiles.size(),
        tiles.stream().mapToInt(tile -> tile.part().count()).sum(),
        tiles.stream().mapToInt(tile -> tile.mesh().simplexCount()).sum());
  }
}
