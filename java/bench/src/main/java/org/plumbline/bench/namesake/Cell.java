package org.plumbline.bench.namesake;

import java.util.function.Function;
import org.plumbline.bench.harness.Mode;
import org.plumbline.bench.harness.Table;

/** A row of the table, and the class of ours that it times. */
record Cell(Class<?> type, Function<Mode, Table.Row> row) {}
