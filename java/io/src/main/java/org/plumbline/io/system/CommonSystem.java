package org.plumbline.io.system;

import java.util.function.Consumer;
import org.plumbline.io.terminal.Failure;

/** The one reference system of all the files that a command combines. */
public final class CommonSystem {
  private final Consumer<String> notes;
  private ReferenceSystem system = ReferenceSystem.UNKNOWN;
  private String file;

  public CommonSystem(Consumer<String> notes) {
    this.notes = notes;
  }

  /** Refuses a file in another system than those before it. */
  public CommonSystem add(String name, ReferenceSystem its) {
    if (file != null && (system.isStated() || its.isStated())) {
      if (!system.isKnown() || !its.isKnown()) {
        noteTaken(name, its);
      } else if (!system.isSameAs(its)) {
        // Degrees with no stated datum may well be in the other file's.
        if ((system.isAssumed() || its.isAssumed())
            && system.isGeographic()
            && its.isGeographic()) {
          noteTaken(name, its);
        } else {
          throw new Failure(
              String.format(
                  "%s is in %s, but %s is in %s; nothing is reprojected, so transform one first, as"
                      + " ogr2ogr -t_srs does",
                  file, system, name, its));
        }
      }
    }
    // A file with no system makes an assumption about another worthless.
    if (file == null || (!system.isStated() && !its.isAssumed())) {
      system = its;
      file = name;
    }
    return this;
  }

  private void noteTaken(String name, ReferenceSystem its) {
    notes.accept(
        (its.isStated() ? file : name)
            + " names no reference system, and is taken to be in "
            + (its.isStated() ? its : system));
  }

  public ReferenceSystem value() {
    return system;
  }
}
