package org.plumbline.cli.planar;

import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.Loaded;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Decimals;
import org.plumbline.planar.Checked;
import picocli.CommandLine.Option;

/**
 * A command with the option {@code --certify}. Under it, each geometry that is written must have
 * come through {@link #accepted}.
 */
abstract class CertifiableCommand extends ShapeCommand {
  @Option(
      names = "--certify",
      description =
          "Write the polygons only if the checker that is proved in Coq accepts them; else exit with 1.")
  private boolean certifies;

  private boolean hasVerdict;

  /** The greatest of all verdicts. */
  private double reach;

  CertifiableCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() throws IOException {
    try {
      return super.call();
    } catch (Refusal e) {
      terminal.error("not certified, so nothing was written: " + e.getMessage());
      return Status.CHECK_FAILED;
    }
  }

  boolean certifies() {
    return certifies;
  }

  /** Under {@code --certify}, refuses the first line or point. */
  void requireCertifiable(List<Loaded> layers) {
    for (Loaded layer : layers) {
      for (int row = 0; certifies && row < layer.rows().size(); row++) {
        Geometry geometry = layer.rows().get(row).geometry();
        for (Geometry part :
            geometry == null ? List.<Geometry>of() : Geometries.simplePartsOf(geometry)) {
          if (part.getDimension() != 2) {
            throw Refusal.ofKind(layer.file(), row + 1L, "a " + Geometries.typeOf(part));
          }
        }
      }
    }
  }

  /** Returns a result that the checker has accepted, and refuses any other. */
  <T> T accepted(Checked<T> checked) {
    if (!checked.isCertified()) {
      throw new Refusal("the result was refused, which is a bug in Plumbline");
    }
    hasVerdict = true;
    reach = Math.max(reach, checked.reach());
    return checked.result();
  }

  @Override
  void write(Heading heading, Iterable<Row> rows, List<Geometry> operands) throws IOException {
    if (certifies && !hasVerdict) {
      throw new Refusal("there is no polygon to put before the proved checker");
    }
    super.write(heading, rows, operands);
    if (certifies && drawsInput()) {
      terminal.note("the rings passed the proved checker, but a picture of them is rounded");
    } else if (certifies) {
      terminal.note(
          "certified: the proved checker accepted the rings"
              + (reach > 0 ? ", to within " + Decimals.of(reach) + " on each axis" : ""));
    }
  }
}
