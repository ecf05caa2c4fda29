package org.plumbline.bench.namesake;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Table;

/** What changing the import does to a program's time. */
public final class Namesakes {
  private Namesakes() {}

  /** This builds no input. */
  public static Table table(Mode mode) {
    return new Table(
        "Time a call, from JTS's types to JTS's types. Tiny polygons are counties of 4 to 8"
            + " vertices, typical ones are islands of 30 to 300, and the large one is an island of"
            + " up to 20,000",
        cells().map(cell -> cell.row().apply(mode)).toList());
  }

  /** The classes of ours that have a row. */
  static Set<Class<?>> timedClasses() {
    return cells().map(Cell::type).collect(Collectors.toSet());
  }

  private static Stream<Cell> cells() {
    return joined(
        OverlayCells.all(),
        BufferCells.all(),
        RelationCells.all(),
        MeshCells.all(),
        PrimitiveCells.all());
  }

  @SafeVarargs
  static Stream<Cell> joined(Stream<Cell>... parts) {
    Stream<Cell> all = Stream.empty();
    for (Stream<Cell> part : parts) {
      all = Stream.concat(all, part);
    }
    return all;
  }
}
