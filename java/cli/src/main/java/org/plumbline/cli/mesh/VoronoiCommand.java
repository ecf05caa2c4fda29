package org.plumbline.cli.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.plumbline.cli.option.GeometryInput;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.OutputFormat;
import org.plumbline.io.figure.Points;
import org.plumbline.io.figure.Shapes;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.jts.JtsShapes;
import org.plumbline.mesh.Voronoi2d;
import org.plumbline.planar.Polygons;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "voronoi",
    description = {
      "Print the Voronoi cell of each distinct point, in their order.",
      "In GeoJSON a cell also names its site and its neighbors, as 0-based indices of the rows of data."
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

  @Option(
      names = "--clip",
      paramLabel = "FILE",
      description = "Clip to the polygons of a WKT, WKB or GeoJSON file.")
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
    Points given = input.points(terminal, file).points();
    if (given.dimension() == 3) {
      terminal.note("the cells lie in the plane, so the third coordinate is not used");
    }
    Points sites = given.inPlane();
    Voronoi2d diagram = diagram(sites);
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
    destination.write(
        new Shapes(distinct.length, i -> cell(diagram, sites, distinct[i]), true), List.of(dots));
    return Status.SUCCESS;
  }

  private Voronoi2d diagram(Points sites) {
    try {
      if (clip != null) {
        Polygons region =
            JtsShapes.toPolygons(FACTORY.buildGeometry(new GeometryInput().read(terminal, clip)));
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

  private static Geometry cell(Voronoi2d diagram, Points sites, int site) {
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put("site", Integer.toString(site));
    properties.put("x", Double.toString(sites.coordinate(site, 0)));
    properties.put("y", Double.toString(sites.coordinate(site, 1)));
    properties.put("neighbors", Arrays.toString(diagram.neighbors(site)));
    Geometry cell = JtsShapes.toGeometry(diagram.cell(site), FACTORY);
    cell.setUserData(properties);
    return cell;
  }
}
