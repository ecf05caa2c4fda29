package org.plumbline.bench;

/** The place of a contender in the suite. */
record Address(Group group, int table, int row, int contender) {
  static Address parse(String text) {
    String[] parts = text.split("/", -1);
    return new Address(
        Group.valueOf(parts[0]),
        Integer.parseInt(parts[1]),
        Integer.parseInt(parts[2]),
        Integer.parseInt(parts[3]));
  }

  String text() {
    return group.name() + "/" + table + "/" + row + "/" + contender;
  }

  Contender find(Mode mode) {
    return group.tables(mode).get(table).rows().get(row).contenders().get(contender);
  }
}
