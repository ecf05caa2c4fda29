package org.plumbline.bench.mesh;

import static org.plumbline.bench.harness.Contender.CGAL;
import static org.plumbline.bench.harness.Contender.JTK;
import static org.plumbline.bench.harness.Contender.JTS;
import static org.plumbline.bench.harness.Contender.PLUMBLINE;
import static org.plumbline.bench.harness.Contender.TETGEN;
import static org.plumbline.bench.harness.Contender.TINFOUR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Figures;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Lazy;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.NativeContender;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Shot;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.mesh.Delaunay2d;
import org.plumbline.mesh.Delaunay3d;

/** Delaunay triangulations. The slower peers get the smaller inputs only. */
public final class MeshTables {
  private MeshTables() {}

  private record Input(String label, int dimension, Supplier<double[]> points) {
    static Input random(int count, int dimension) {
      return new Input(
          Figures.count(count) + " random",
          dimension,
          new Lazy<>(() -> PointSets.random(count, dimension)));
    }

    Contender plumbline(Pace pace) {
      return peer(PLUMBLINE, mesher(), pace);
    }

    Mesher mesher() {
      return dimension == 2 ? Mesher::plumbline2d : Mesher::plumbline3d;
    }

    Contender peer(String name, Mesher mesher, Pace pace) {
      return new JvmContender(name, pace, () -> new MeshJob(mesher, points.get(), dimension, true));
    }

    Contender threads(int count, Pace pace) {
      Mesher mesher =
          dimension == 2
              ? xy -> () -> Delaunay2d.of(xy, count)::simplices
              : xyz -> () -> Delaunay3d.of(xyz, count)::simplices;
      return peer(count + (count == 1 ? " thread" : " threads"), mesher, pace);
    }

    /** What two threads gain on this machine if they share no work. */
    Job twoAtOnce() {
      Supplier<Mesher.Mesh> build = mesher().prepare(points.get());
      return new Shot<>(
          () -> Stream.of(build, build).parallel().map(Supplier::get).toList(),
          2 * points.get().length / dimension,
          meshes -> MeshJob.validate(points.get(), dimension, meshes.get(1).simplices()));
    }

    Contender cgal(Pace pace) {
      return program(CGAL, pace);
    }

    Contender program(String name, Pace pace) {
      return new NativeContender(
          name,
          "delaunay" + dimension + "d",
          pace,
          points,
          simplices -> MeshJob.validate(points.get(), dimension, simplices));
    }

    Table.Row row(List<Contender> contenders, Target... targets) {
      return new Table.Row(dimension + "D Delaunay", label, contenders, List.of(targets));
    }
  }

  public static List<Table> all(Mode mode) {
    Input small2d = Input.random(mode.points(100_000), 2);
    Input large2d = Input.random(mode.points(1_000_000), 2);
    Input small3d = Input.random(mode.points(100_000), 3);
    Input large3d = Input.random(mode.points(1_000_000), 3);
    int side = PointSets.side(mode);
    Input grid =
        new Input(side + "³ grid of step 0.1", 3, new Lazy<>(() -> PointSets.grid(side, 0.1)));
    List<Table.Row> rows =
        List.of(
            small2d.row(
                List.of(
                    small2d.plumbline(Pace.SHOT),
                    small2d.cgal(Pace.SHOT),
                    small2d.peer(JTS, Mesher::jts, Pace.COLD_SHOT))),
            large2d.row(
                List.of(
                    large2d.plumbline(Pace.SHOT),
                    large2d.cgal(Pace.SHOT),
                    large2d.peer(TINFOUR, Mesher::tinfour, Pace.SHOT)),
                Target.fasterBy(2, TINFOUR),
                Target.within(1, CGAL)),
            small3d.row(
                List.of(
                    small3d.plumbline(Pace.SHOT),
                    small3d.cgal(Pace.SHOT),
                    small3d.program(TETGEN, Pace.SHOT),
                    small3d.peer(JTK, Mesher::jtk, Pace.COLD_SHOT))),
            large3d.row(
                List.of(
                    large3d.plumbline(Pace.LONG_SHOT),
                    large3d.cgal(Pace.LONG_SHOT),
                    large3d.program(TETGEN, Pace.LONG_SHOT)),
                Target.fasterBy(3, CGAL),
                Target.bytes(400)),
            grid.row(
                List.of(
                    grid.plumbline(Pace.SHOT),
                    grid.cgal(Pace.SHOT),
                    grid.program(TETGEN, Pace.LONG_SHOT),
                    grid.peer(JTK, Mesher::jtk, Pace.COLD_SHOT)),
                Target.fasterBy(1.5, CGAL)));
    return List.of(new Table("Time a point", rows), scaling(mode));
  }

  /** Input in the plane with many points nearly on one line or circle. */
  public static Table shapes(Mode mode) {
    int count = mode.points(200_000);
    List<Table.Row> rows = new ArrayList<>();
    for (AwkwardShape shape :
        List.of(
            AwkwardShape.ROUND,
            AwkwardShape.TURNED_GRID,
            AwkwardShape.SCAN_LINES,
            AwkwardShape.DECIMAL_LINE)) {
      String label = Figures.count(count) + ", " + shape.label.replace(" or sphere", "");
      rows.add(againstCgal(new Input(label, 2, new Lazy<>(() -> shape.points(count, 2))), 1.5));
    }
    int few = count / 10;
    String label = Figures.count(few) + ", exponents from -300 to 300";
    rows.add(againstCgal(new Input(label, 2, new Lazy<>(() -> PointSets.allMagnitudes(few))), 1));
    return new Table("Time a point", rows);
  }

  private static Table.Row againstCgal(Input input, double factor) {
    return input.row(
        List.of(input.plumbline(Pace.WARM_SHOT), input.cgal(Pace.SHOT)),
        Target.fasterBy(factor, CGAL));
  }

  /** Two threads, and all if there are more, against one. */
  public static Table parallel(Mode mode) {
    int processors = Runtime.getRuntime().availableProcessors();
    List<Table.Row> rows = new ArrayList<>();
    for (int dimension = 2; dimension <= 3; dimension++) {
      Input input = Input.random(mode.points(1_000_000), dimension);
      Pace pace = dimension == 2 ? Pace.WARM_SHOT : Pace.LONG_SHOT;
      List<Contender> contenders = new ArrayList<>();
      IntStream.of(2, 1, processors)
          .distinct()
          .forEach(n -> contenders.add(input.threads(n, pace)));
      contenders.add(new JvmContender("2 separate meshes", pace, input::twoAtOnce));
      rows.add(input.row(contenders, Target.fasterBy(1.7, contenders.get(1).name())));
    }
    return new Table("Time a point", rows);
  }

  /** Certifying Plumbline's mesh, against building it. */
  public static Table certifying(Mode mode) {
    int count = mode.points(1_000_000);
    return new Table(
        "Time a point",
        List.of(
            certifying(Input.random(count, 2), Pace.SHOT),
            certifying(Input.random(count, 3), Pace.SHOT)));
  }

  private static Table.Row certifying(Input input, Pace pace) {
    Contender certify =
        new JvmContender(
            "certify()", pace, () -> new CertifyJob(input.points().get(), input.dimension()));
    Contender build = input.peer("building", input.mesher(), pace);
    return input.row(List.of(certify, build), Target.within(0.3, build.name()));
  }

  private static Table scaling(Mode mode) {
    Contender million = sized(mode, 1_000_000, Pace.SHOT);
    Table.Row row =
        new Table.Row(
            "2D Delaunay",
            "random",
            List.of(sized(mode, 10_000_000, Pace.LONG_SHOT), million),
            List.of(Target.within(1.5, million.name())));
    return new Table("Plumbline's time a point as the input grows", List.of(row));
  }

  private static Contender sized(Mode mode, int nominal, Pace pace) {
    int count = mode.points(nominal);
    boolean isChecked = mode != Mode.QUICK;
    return new JvmContender(
        Figures.count(count) + " points",
        pace,
        () -> new MeshJob(Mesher::plumbline2d, PointSets.random(count, 2), 2, isChecked));
  }
}
