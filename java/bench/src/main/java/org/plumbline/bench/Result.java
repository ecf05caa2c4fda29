package org.plumbline.bench;

import java.util.Map;

/** A row with its measurements, by contender and in the row's order. */
record Result(Table.Row row, Map<String, Measurement> measurements) {
  Measurement subject() {
    return measurements.get(row.contenders().get(0).name());
  }
}
