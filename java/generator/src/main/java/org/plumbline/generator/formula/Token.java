package org.plumbline.generator.formula;

/** A word, number or symbol of a formula. The empty text stands for the end of a statement. */
record Token(String text, int line, int column) {
  boolean isEnd() {
    return text.isEmpty();
  }

  boolean isWord() {
    return !isEnd() && Character.isLetter(text.charAt(0));
  }

  boolean isNumber() {
    return !isEnd() && Character.isDigit(text.charAt(0));
  }

  FormulaException error(String cause) {
    return new FormulaException(line, column, cause);
  }

  FormulaException expected(String wanted) {
    return error("expected " + wanted + ", found " + (isEnd() ? "the end of the line" : quoted()));
  }

  String quoted() {
    return "'" + text + "'";
  }
}
