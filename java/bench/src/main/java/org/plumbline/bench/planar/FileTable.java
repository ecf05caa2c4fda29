package org.plumbline.bench.planar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.plumbline.bench.harness.Contender;
import org.plumbline.bench.harness.Job;
import org.plumbline.bench.harness.JvmContender;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Pace;
import org.plumbline.bench.harness.Programs;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Target;
import org.plumbline.bench.harness.Turns;
import org.plumbline.bench.harness.Verdict;

/** Jobs on a file of all counties: the command beside GDAL's, as whole processes in turns. */
public final class FileTable {
  private static final String LAUNCHER = "build/plumbline";
  private static final String PEER = "ogr2ogr";
  private static final String FOLDER = "build/bench/files/";
  private static final String COUNTIES = FOLDER + "counties.geojson";
  private static final String REGION = FOLDER + "region.geojson";
  private static final String OURS = FOLDER + "plumbline.geojson";
  private static final String THEIRS = FOLDER + "ogr2ogr.geojson";

  private FileTable() {}

  /** Returns the table. */
  public static String markdown(Mode mode) throws IOException, InterruptedException {
    Files.createDirectories(Path.of(FOLDER));
    GeoJson.write(Path.of(COUNTIES), Atlas.countiesByState());
    GeoJson.write(Path.of(REGION), Map.of("", List.of(Workload.regular(256, -92, 38, 10))));
    String query = "SELECT state, ST_Union(geometry) AS geometry FROM counties GROUP BY state";
    String version = Programs.run(PEER, "--version").replaceAll("(?s),.*", "");
    String caption =
        String.format(
            Locale.ROOT,
            "Time a process on %.1f MB of GeoJSON, beside %s",
            (double) Files.size(Path.of(COUNTIES)) / 1e6,
            version);
    return Turns.markdown(
        new Table(
            caption,
            List.of(
                row(
                    "dissolve",
                    "counties by state",
                    List.of(LAUNCHER, "dissolve", "--by", "state", COUNTIES, "-o", OURS),
                    List.of(PEER, "-dialect", "sqlite", "-sql", query, THEIRS, COUNTIES)),
                row(
                    "clip",
                    "counties by a 256-gon",
                    List.of(LAUNCHER, "clip", COUNTIES, REGION, "-o", OURS),
                    List.of(PEER, "-clipsrc", REGION, THEIRS, COUNTIES)))),
        mode);
  }

  private static Table.Row row(String work, String input, List<String> ours, List<String> theirs) {
    return new Table.Row(
        work,
        input,
        List.of(
            new JvmContender(Contender.PLUMBLINE, Pace.SHOT, () -> new Call(ours, Path.of(OURS))),
            new JvmContender(PEER, Pace.SHOT, () -> new Call(theirs, Path.of(THEIRS)))),
        List.of(Target.within(1, PEER)));
  }

  private record Call(List<String> command, Path output) implements Job {
    @Override
    public long run() {
      try {
        // GDAL does not overwrite GeoJSON.
        Files.deleteIfExists(output);
        return Programs.run(command.toArray(String[]::new)).length();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }

    @Override
    public int operations() {
      return 1;
    }

    /** Both commands have run, and must agree on the features and on their area. */
    @Override
    public Verdict check() {
      try {
        double[] ours = GeoJson.areas(Path.of(OURS));
        double[] theirs = GeoJson.areas(Path.of(THEIRS));
        double area = DoubleStream.of(theirs).sum();
        boolean agree =
            ours.length == theirs.length
                && Math.abs(DoubleStream.of(ours).sum() - area) < 1e-9 * area;
        return new Verdict(agree ? "" : OURS + " and " + THEIRS + " disagree", "");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
