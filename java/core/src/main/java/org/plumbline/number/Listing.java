package org.plumbline.number;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An expression as a flat list of steps, so that depth costs no stack and a shared node is listed
 * once. The last step is the value.
 *
 * @param steps a character for each: {@code d} takes the next double, {@code q} the next three
 *     integers n, d and e for n / d * 2^e, {@code ~} negates, {@code r} is the square root, and the
 *     four operators stand for themselves
 * @param operands for each operation in turn, the numbers of one or two earlier steps
 */
@SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
public record Listing(String steps, int[] operands, double[] doubles, BigInteger[] integers) {
  /** Above the size of any decimal that {@code Real} accepts. */
  private static final int MAX_BITS = 1 << 17;

  /** Lists an expression. */
  public static Listing of(Expression root) {
    StringBuilder steps = new StringBuilder();
    IntStream.Builder operands = IntStream.builder();
    DoubleStream.Builder doubles = DoubleStream.builder();
    List<BigInteger> integers = new ArrayList<>();
    IdentityHashMap<Expression, Integer> numbers = new IdentityHashMap<>();
    Deque<Expression> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Expression node = pending.peek();
      if (node.left != null && !numbers.containsKey(node.left)) {
        pending.push(node.left);
      } else if (node.right != null && !numbers.containsKey(node.right)) {
        pending.push(node.right);
      } else {
        numbers.put(pending.pop(), steps.length());
        steps.append(symbol(node));
        if (node.left != null) {
          operands.add(numbers.get(node.left));
          if (node.right != null) {
            operands.add(numbers.get(node.right));
          }
        } else if (node.constant == null) {
          doubles.add(node.nearestDouble());
        } else {
          Rational value = node.constant.exact();
          integers.addAll(
              List.of(value.numerator, value.denominator, BigInteger.valueOf(value.exponent)));
        }
      }
    }
    return new Listing(
        steps.toString(),
        operands.build().toArray(),
        doubles.build().toArray(),
        integers.toArray(BigInteger[]::new));
  }

  private static char symbol(Expression node) {
    return switch (node.operation) {
      case CONSTANT -> node.constant == null ? 'd' : 'q';
      case NEGATE -> '~';
      case ADD -> '+';
      case SUBTRACT -> '-';
      case MULTIPLY -> '*';
      case DIVIDE -> '/';
      case SQRT -> 'r';
    };
  }

  /**
   * Builds the expression through its own operations, which check each divisor and radicand.
   *
   * @throws IllegalArgumentException if the listing is malformed
   * @throws ArithmeticException if it has no value
   */
  public Expression run() {
    require(steps != null && operands != null && doubles != null && integers != null);
    require(!steps.isEmpty() && !Arrays.asList(integers).contains(null));
    List<Expression> values = new ArrayList<>();
    Iterator<Expression> operand = Arrays.stream(operands).mapToObj(values::get).iterator();
    Iterator<Double> number = Arrays.stream(doubles).iterator();
    Iterator<BigInteger> integer = Arrays.asList(integers).iterator();
    try {
      for (int i = 0; i < steps.length(); i++) {
        values.add(
            switch (steps.charAt(i)) {
              case 'd' -> Expression.of(number.next().doubleValue());
              case 'q' -> rational(integer.next(), integer.next(), integer.next());
              case '~' -> operand.next().negate();
              case '+' -> operand.next().add(operand.next());
              case '-' -> operand.next().subtract(operand.next());
              case '*' -> operand.next().multiply(operand.next());
              case '/' -> operand.next().divide(operand.next());
              case 'r' -> operand.next().sqrt();
              default -> throw new IllegalArgumentException("step " + i + " is unknown");
            });
      }
      require(!operand.hasNext() && !number.hasNext() && !integer.hasNext());
    } catch (NoSuchElementException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("step " + values.size() + " lacks an operand", e);
    }
    return values.get(values.size() - 1);
  }

  private static Expression rational(BigInteger top, BigInteger bottom, BigInteger exponent) {
    require(bottom.signum() > 0 && bottom.testBit(0));
    require(Math.max(top.bitLength(), bottom.bitLength()) <= MAX_BITS);
    require(exponent.abs().compareTo(BigInteger.valueOf(MAX_BITS)) <= 0);
    return Expression.of(Rational.of(top, bottom, exponent.longValueExact()));
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("its parts do not fit together");
    }
  }
}
