package org.plumbline.generator.formula;

/** What a formula file defines. */
public sealed interface Subject permits Formula, Construction {
  String name();

  /** The class of the public methods. */
  String className();
}
