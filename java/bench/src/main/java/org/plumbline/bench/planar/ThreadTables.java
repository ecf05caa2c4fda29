package org.plumbline.bench.planar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Programs;
import org.plumbline.bench.harness.Shot;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Turns;
import org.plumbline.bench.harness.Verdict;
import org.plumbline.jts.JtsLayers;
import org.plumbline.jts.Overlay;
import org.plumbline.jts.ParallelLayers;

/** Layers, joins and buffers on two threads against one. The results must be equal. */
public final class ThreadTables {
  private static final Path FOLDER = Path.of("build", "bench", "threads");
  private static final int WARM_UP_RUNS = 10;

  private ThreadTables() {}

  /** Returns the tables. */
  public static String markdown(Mode mode) throws IOException {
    Map<String, List<Geometry>> states = Atlas.countiesByState();
    List<Geometry> counties = states.values().stream().flatMap(List::stream).toList();
    List<String> keys = new ArrayList<>();
    states.forEach((state, all) -> keys.addAll(Collections.nCopies(all.size(), state)));
    Geometry whole =
        Workload.turned(
            new GeometryFactory().createGeometryCollection(counties.toArray(Geometry[]::new)),
            0.001);
    List<Geometry> turned = new ArrayList<>();
    for (int i = 0; i < counties.size(); i++) {
      turned.add(Overlay.union(whole.getGeometryN(i)));
    }
    return Turns.markdown(layers(counties, keys, turned, mode), mode)
        + "\n"
        + Turns.markdown(commands(states, turned), mode);
  }

  private static Table layers(
      List<Geometry> counties, List<String> keys, List<Geometry> turned, Mode mode) {
    List<List<Geometry>> both = List.of(counties, turned);
    IntFunction<List<Geometry>> dissolve =
        n -> List.copyOf(new ParallelLayers(List.of(counties), n).dissolve(0, keys).values());
    IntFunction<List<Geometry>> pieces =
        n -> new ParallelLayers(both, n).pieces().stream().map(JtsLayers.Piece::geometry).toList();
    IntFunction<List<Geometry>> clip = n -> new ParallelLayers(both, n).clip(0, 1);
    for (int i = 0; mode != Mode.SMOKE && i < WARM_UP_RUNS; i++) {
      if (Stream.of(dissolve, pieces, clip).anyMatch(job -> job.apply(2).isEmpty())) {
        throw new IllegalStateException("an operation on the counties gave nothing");
      }
    }
    return new Table(
        "Time an operation of `ParallelLayers`",
        List.of(
            row("dissolve", "counties by state", dissolve),
            row("pieces", "counties and a turned copy", pieces),
            row("clip", "counties by a turned copy", clip)));
  }

  private static Table commands(Map<String, List<Geometry>> states, List<Geometry> turned)
      throws IOException {
    Path counties = Files.createDirectories(FOLDER).resolve("counties.geojson");
    Path copy = FOLDER.resolve("turned.geojson");
    GeoJson.write(counties, states);
    GeoJson.write(copy, Map.of("", turned));
    return new Table(
        "Time a process, with its start, reading and writing",
        List.of(
            row(
                "`join --where overlaps`",
                "counties and a turned copy",
                n -> run(n, "join", "--where", "overlaps", counties.toString(), copy.toString())),
            row("`buffer 0.1`", "counties", n -> run(n, "buffer", "0.1", counties.toString()))));
  }

  private static String run(int threads, String... arguments) {
    Stream<String> options = Stream.of("--threads", Integer.toString(threads));
    try {
      return Programs.run(
          Stream.of(Stream.of("build/plumbline"), Stream.of(arguments), options)
              .flatMap(words -> words)
              .toArray(String[]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static <T> Table.Row row(String work, String input, IntFunction<T> job) {
    Contender one =
        new JvmContender(
            "1 thread",
            Pace.SHOT,
            () -> new Shot<>(() -> job.apply(1), 1, any -> Verdict.UNCHECKED));
    Contender two =
        new JvmContender(
            "2 threads",
            Pace.SHOT,
            () ->
                new Shot<>(
                    () -> job.apply(2),
                    1,
                    found -> new Verdict(found.equals(job.apply(1)) ? "" : "another result", "")));
    return new Table.Row(work, input, List.of(two, one), List.of(Target.fasterBy(1.7, one.name())));
  }
}
