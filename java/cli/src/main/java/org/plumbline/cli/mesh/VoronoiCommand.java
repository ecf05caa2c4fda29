package org.plumbline.cli.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.LayerFiles;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.layer.Kinds;
import org.plumbline.io.layer.Layer;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Content;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import org.plumbline.jts.JtsShapes;
import org.plumbline.mesh.Voronoi2d;
import org.plumbline.planar.Polygons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "voronoi",
    description = {
      "Print the Voronoi cell of each distinct point, in their order.",
      "A cell has the fields of its site. It also names that and its neighbors, as 0-based indices of the rows of data."
    })
public final class VoronoiCommand extends PointsCommand {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @Option(
      names = "--box",
      split = ",",
      hideParamSyntax = true,
      paramLabel = "X0,Y0,X1,Y1",
      description = "Clip to this box. Default: that of the points, a tenth wider on each side.")
  private double[] box;

  @Option(names = "--clip", paramLabel = "FILE", description = "Clip to the polygons of a layer.")
  private Path clip;

  public VoronoiCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    if (box != null && (clip != null || box.length != 4)) {
      throw new Failure(
          clip != null
              ? "give --box or --clip, not both"
              : "--box takes four numbers: X0,Y0,X1,Y1");
    }
    open(OutputFormat.WKT, clip == null ? List.of() : List.of(clip)).requireShapes();
    Content given = read(Collector.Extra.ROWS);
    if (given.points().dimension() == 3) {
      terminal.note("the cells lie in the plane, so the third coordinate is not used");
    }
    Points sites = given.points().inPlane();
    LayerFiles files = new LayerFiles(input.files(terminal).reading(), null);
    files.system().add(Source.nameOf(file), given.system());
    Voronoi2d diagram = diagram(sites, files);
    noteDuplicates(sites.count(), diagram::firstOccurrence);
    int[] distinct =
        IntStream.range(0, sites.count())
            .filter(site -> diagram.firstOccurrence(site) == site)
            .toArray();
    long empty = IntStream.of(distinct).filter(site -> diagram.cell(site).count() == 0).count();
    if (empty > 0) {
      terminal.note(
          Failure.count(empty, "empty cell")
              + ": outside the region, or thinner than doubles can show");
    }
    Geometry dots =
        FACTORY.createMultiPoint(new PackedCoordinateSequence.Double(sites.coordinates(), 2, 0));
    VoronoiRows cells = new VoronoiRows(diagram, sites, given.origins(), terminal::note);
    output.write(
        Layer.of(
            cells.heading(files.system().value()), distinct.length, i -> cells.row(distinct[i])),
        List.of(dots));
    return Status.SUCCESS;
  }

  private Voronoi2d diagram(Points sites, LayerFiles files) {
    try {
      if (clip != null) {
        Polygons region =
            JtsShapes.toPolygons(
                FACTORY.buildGeometry(files.load(clip, Kinds::requirePolygons).geometries()));
        terminal.progress().begin("computing", 0);
        return Voronoi2d.of(sites.coordinates(), region);
      }
      terminal.progress().begin("computing", 0);
      double[] bounds = box == null ? around(sites) : box;
      return Voronoi2d.of(sites.coordinates(), bounds[0], bounds[1], bounds[2], bounds[3]);
    } catch (IllegalArgumentException e) {
      throw new Failure("cannot clip the cells: " + e.getMessage());
    }
  }

  private static double[] around(Points sites) {
    double extent = Math.max(sites.extent(0), sites.extent(1));
    double margin = extent > 0 ? extent / 10 : 1;
    double[] bounds = {0, 0, 1, 1};
    for (int axis = 0; axis < 2 && sites.count() > 0; axis++) {
      DoubleSummaryStatistics range = sites.range(axis);
      // A margin that is too small could be rounded away.
      bounds[axis] =
          Math.max(
              -Double.MAX_VALUE, Math.min(range.getMin() - margin, Math.nextDown(range.getMin())));
      bounds[axis + 2] =
          Math.min(
              Double.MAX_VALUE, Math.max(range.getMax() + margin, Math.nextUp(range.getMax())));
    }
    return bounds;
  }
}
