package org.plumbline.io;

import java.nio.file.Path;
import java.util.Set;
import org.plumbline.io.mesh.Collector;
import org.plumbline.io.mesh.Solid;
import org.plumbline.io.table.Columns;
import org.plumbline.io.text.Source;

/** Reads the surface of a solid. */
public record SolidFiles(Reading reading) {
  public Solid read(Path file) {
    try (Source source = reading.open(file)) {
      return read(source, InputFormat.of(source));
    }
  }

  public Solid read(Source source, InputFormat format) {
    return new Solid(
        new PointFiles(reading)
            .points(source, format, Columns.fixed(), Set.of(Collector.Extra.CELLS)),
        source);
  }
}
