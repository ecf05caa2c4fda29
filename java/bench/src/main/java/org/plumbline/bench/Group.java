package org.plumbline.bench;

import java.util.List;
import java.util.Locale;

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
