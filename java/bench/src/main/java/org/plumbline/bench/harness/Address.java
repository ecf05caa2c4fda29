package org.plumbline.bench.harness;

/** The place of a contender in the suite. */
public record Address(String group, int table, int row, int contender) {
  public static Address parse(String text) {
    String[] parts = text.split("/", -1);
    return new Address(
        parts[0],
        Integer.parseInt(parts[1]),
        Integer.parseInt(parts[2]),
        Integer.parseInt(parts[3]));
  }

  String text() {
    return group + "/" + table + "/" + row + "/" + contender;
  }
}
