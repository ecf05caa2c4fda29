package org.plumbline.bench;

import java.util.List;
import java.util.Locale;
import org.plumbline.bench.construction.ConstructionTables;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.mesh.CascadeTable;
import org.plumbline.bench.mesh.MeshTables;
import org.plumbline.bench.number.NumberTables;
import org.plumbline.bench.predicate.BatchTable;
import org.plumbline.bench.predicate.BoxedTable;
import org.plumbline.bench.predicate.PredicateTables;

/** The parts of the suite that can be run on their own. Each fills one section of the manual. */
enum Group {
  PREDICATES,
  BOXED,
  BATCH,
  CASCADE,
  FAILURES,
  MESH,
  CONSTRUCTIONS,
  NUMBERS;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the timed tables. This builds no input. */
  List<Table> tables(Mode mode) {
    return switch (this) {
      case PREDICATES -> PredicateTables.all();
      case BOXED -> List.of(BoxedTable.of());
      case BATCH -> List.of(BatchTable.of());
      case CASCADE -> List.of(CascadeTable.of(mode));
      case FAILURES -> List.of();
      case MESH -> MeshTables.all(mode);
      case CONSTRUCTIONS -> ConstructionTables.all();
      case NUMBERS -> NumberTables.all();
    };
  }
}
