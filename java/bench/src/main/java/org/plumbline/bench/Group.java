package org.plumbline.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.plumbline.bench.command.CommandTimes;
import org.plumbline.bench.constrained.ConstrainedTables;
import org.plumbline.bench.construction.ConstructionTables;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Table;
import org.plumbline.bench.harness.Turns;
import org.plumbline.bench.mesh.CascadeTable;
import org.plumbline.bench.mesh.FilterFailures;
import org.plumbline.bench.mesh.Growth;
import org.plumbline.bench.mesh.HullTable;
import org.plumbline.bench.mesh.MeshTables;
import org.plumbline.bench.namesake.Namesakes;
import org.plumbline.bench.number.NumberTables;
import org.plumbline.bench.planar.BufferTables;
import org.plumbline.bench.planar.FileTable;
import org.plumbline.bench.planar.LayerTables;
import org.plumbline.bench.planar.OverlayTables;
import org.plumbline.bench.planar.RelationTables;
import org.plumbline.bench.planar.ThreadTables;
import org.plumbline.bench.planar.ValidityTables;
import org.plumbline.bench.predicate.BatchTable;
import org.plumbline.bench.predicate.BoxedTable;
import org.plumbline.bench.predicate.PredicateTables;
import org.plumbline.bench.ring.RingTables;
import org.plumbline.bench.solid.SolidTables;

/** The parts of the suite that can be run on their own. Each fills one section of the manual. */
enum Group {
  PREDICATES,
  BOXED,
  BATCH,
  RINGS,
  NAMESAKES,
  HULLS,
  THREADS,
  CASCADE,
  FAILURES,
  MESH,
  SHAPES,
  PARALLEL,
  CERTIFY,
  SOLIDS,
  GROWTH,
  OVERLAY,
  LAYERS,
  RELATIONS,
  BUFFERS,
  FILES,
  VALIDITY,
  CONSTRAINED,
  COMMAND,
  CONSTRUCTIONS,
  NUMBERS;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Runs what a group measures without JMH, and returns its tables; empty for the others. */
  String report(Mode mode) throws IOException, InterruptedException {
    return switch (this) {
      case NAMESAKES -> Turns.markdown(Namesakes.table(mode), mode);
      case THREADS -> ThreadTables.markdown(mode);
      case FAILURES -> FilterFailures.markdown(mode);
      case GROWTH -> Growth.markdown(mode);
      case COMMAND -> CommandTimes.markdown(mode);
      case FILES -> FileTable.markdown(mode);
      case PARALLEL -> Turns.markdown(MeshTables.parallel(mode), mode);
      case CERTIFY -> Turns.markdown(MeshTables.certifying(mode), mode);
      default -> "";
    };
  }

  /** Returns the tables that JMH times. This builds no input. */
  List<Table> tables(Mode mode) {
    return switch (this) {
      case PREDICATES -> PredicateTables.all();
      case NAMESAKES, THREADS -> List.of();
      case HULLS -> List.of(HullTable.of(mode));
      case BOXED -> List.of(BoxedTable.of());
      case BATCH -> List.of(BatchTable.of());
      case RINGS -> RingTables.all();
      case CASCADE -> List.of(CascadeTable.of(mode));
      case FAILURES, GROWTH, COMMAND, FILES, PARALLEL, CERTIFY -> List.of();
      case MESH -> MeshTables.all(mode);
      case SOLIDS -> SolidTables.all(mode);
      case SHAPES -> List.of(MeshTables.shapes(mode));
      case OVERLAY -> OverlayTables.all(mode);
      case LAYERS -> LayerTables.all(mode);
      case RELATIONS -> RelationTables.all(mode);
      case BUFFERS -> BufferTables.all(mode);
      case CONSTRAINED -> ConstrainedTables.all(mode);
      case VALIDITY -> ValidityTables.all(mode);
      case CONSTRUCTIONS -> ConstructionTables.all();
      case NUMBERS -> NumberTables.all();
    };
  }
}
