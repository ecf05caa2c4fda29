package org.plumbline.generator.formula;

/** A fault in the text of a formula. The message starts with its line and column. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  FormulaException(int line, int column, String cause) {
    super("line " + line + ", column " + column + ": " + cause);
  }
}
