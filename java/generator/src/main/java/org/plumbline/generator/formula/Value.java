package org.plumbline.generator.formula;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What an expression stands for: a number, or a vector with a component on each axis.
 *
 * @param components the weight is last, if there is one
 */
record Value(boolean isVector, List<Written> components) {
  /** A term, and the words, numbers and symbols that give it without any vector. */
  record Written(Term term, List<String> tokens) {
    Written inParentheses() {
      return new Written(
          term, Stream.of(List.of("("), tokens, List.of(")")).flatMap(List::stream).toList());
    }

    Written asOperand() {
      return tokens.size() == 1 ? this : inParentheses();
    }
  }

  static Value of(Written number) {
    return new Value(false, List.of(number));
  }

  static Value whole(long value) {
    return of(new Written(new Term.Whole(value), List.of(Long.toString(value))));
  }

  /** A number is the same on every axis. */
  Written on(int axis) {
    return components.get(isVector ? axis : 0);
  }

  Value map(UnaryOperator<Written> change) {
    return new Value(isVector, components.stream().map(change).toList());
  }
}
