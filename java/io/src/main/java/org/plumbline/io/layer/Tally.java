package org.plumbline.io.layer;

import java.util.function.Consumer;

/** Counts the rows to which something happened, for one note at the end. */
public final class Tally {
  private long rows;
  private long first;

  /** Rows are numbered from 1. */
  public void count(long row, boolean hasHappened) {
    if (hasHappened && rows++ == 0) {
      first = row;
    }
  }

  /** If there are any, gives the note, with "row 3" or "5 rows, from row 3" in place of %s. */
  public void report(Consumer<String> notes, String note) {
    if (rows > 0) {
      notes.accept(note.replace("%s", (rows > 1 ? rows + " rows, from " : "") + "row " + first));
    }
  }
}
