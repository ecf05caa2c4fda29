package org.plumbline.bench.harness;

import java.util.Map;

/** A row with its measurements, by contender and in the row's order. */
public record Result(Table.Row row, Map<String, Measurement> measurements) {
  public Measurement subject() {
    return measurements.get(row.contenders().get(0).name());
  }
}
