package example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.sedona.spark.SedonaContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.sedona_sql.UDT.GeometryUDT;
import org.apache.spark.sql.types.StructType;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.plumbline.jts.Overlay;
import org.plumbline.jts.RelateNG;

/**
 * Joins two layers and dissolves one in Apache Sedona, then does the same without it. The shapes
 * lie on a turned lattice, so many touch or miss each other by a rounding error.
 */
public final class Parcels {
  private static final int COUNT = 300;
  private static final int ZONES = 4;
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Sedona's index finds the candidates by their envelopes, and Plumbline decides. */
  private static final String JOIN =
      """
      SELECT p.id, s.id, PL_Relate(p.shape, s.shape), PL_Intersection(p.shape, s.shape)
      FROM parcels p JOIN sites s
        ON ST_Intersects(ST_Envelope(p.shape), ST_Envelope(s.shape))
       AND PL_Intersects(p.shape, s.shape)
      """;

  private static final String DISSOLVE =
      """
      SELECT zone, shape, PL_IsValid(shape)
      FROM (SELECT zone, PL_Union(ST_Collect(collect_list(shape))) AS shape FROM parcels GROUP BY zone)
      """;

  private Parcels() {}

  public static void main(String[] args) {
    // Otherwise Sedona reports each start to a server of its own.
    System.setProperty("DO_NOT_TRACK", "true");
    List<Geometry> parcels = triangles(new Random(1));
    List<Geometry> sites = triangles(new Random(2));
    List<Row> pairs;
    List<Row> zones;
    try (SparkSession spark = SedonaContext.create(localSession())) {
      Functions.register(spark);
      table(spark, parcels).createOrReplaceTempView("parcels");
      table(spark, sites).createOrReplaceTempView("sites");
      Dataset<Row> join = spark.sql(JOIN);
      String plan = join.queryExecution().executedPlan().toString();
      if (!plan.contains("RangeJoin") && !plan.contains("BroadcastIndexJoin")) {
        throw new IllegalStateException("Sedona joins without an index:\n" + plan);
      }
      pairs = join.collectAsList();
      zones = spark.sql(DISSOLVE).collectAsList();
    }
    requireSame("join", pairs, plainJoin(parcels, sites));
    requireSame("dissolve", zones, plainDissolve(parcels));
    System.out.printf(
        "spark    ok  Sedona gives the %d pairs and %d zones of a plain run%n",
        pairs.size(), zones.size());
  }

  /** Generating code would take longer than these few rows do. */
  private static SparkSession localSession() {
    return SedonaContext.builder()
        .appName("parcels")
        .master("local[2]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.codegen.wholeStage", false)
        .getOrCreate();
  }

  private static List<Geometry> triangles(Random random) {
    List<Geometry> triangles = new ArrayList<>();
    while (triangles.size() < COUNT) {
      int x = random.nextInt(30);
      int y = random.nextInt(30);
      Coordinate[] ring = new Coordinate[4];
      Arrays.setAll(
          ring,
          i -> i == 3 ? ring[0] : new Coordinate(x + random.nextInt(4), y + random.nextInt(4)));
      Geometry triangle = FACTORY.createPolygon(ring);
      if (triangle.getArea() > 0) {
        triangles.add(AffineTransformation.rotationInstance(0.5).transform(triangle));
      }
    }
    return triangles;
  }

  private static Dataset<Row> table(SparkSession spark, List<Geometry> shapes) {
    return spark.createDataFrame(
        IntStream.range(0, COUNT)
            .mapToObj(id -> RowFactory.create(id, id % ZONES, shapes.get(id)))
            .toList(),
        new StructType().add("id", "int").add("zone", "int").add("shape", new GeometryUDT()));
  }

  private static List<Row> plainJoin(List<Geometry> parcels, List<Geometry> sites) {
    List<Row> pairs = new ArrayList<>();
    for (int p = 0; p < COUNT; p++) {
      for (int s = 0; s < COUNT; s++) {
        var matrix = RelateNG.relate(parcels.get(p), sites.get(s));
        if (matrix.isIntersects()) {
          pairs.add(
              RowFactory.create(
                  p, s, matrix.toString(), Overlay.intersection(parcels.get(p), sites.get(s))));
        }
      }
    }
    return pairs;
  }

  private static List<Row> plainDissolve(List<Geometry> parcels) {
    List<Row> zones = new ArrayList<>();
    for (int zone = 0; zone < ZONES; zone++) {
      List<Geometry> members =
          IntStream.iterate(zone, id -> id < COUNT, id -> id + ZONES)
              .mapToObj(parcels::get)
              .toList();
      zones.add(RowFactory.create(zone, Overlay.union(FACTORY.buildGeometry(members)), true));
    }
    return zones;
  }

  /** In any order. Geometries are equal if all their coordinates are. */
  private static void requireSame(String query, List<Row> found, List<Row> plain) {
    if (found.size() != plain.size() || !found.containsAll(plain)) {
      throw new IllegalStateException("the " + query + " differs from the plain run");
    }
  }
}
