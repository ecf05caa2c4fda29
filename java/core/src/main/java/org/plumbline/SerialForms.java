package org.plumbline;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.plumbline.number.Expression;
import org.plumbline.number.Listing;

/** What is stored of the core's classes. These names and fields are a stored format. */
final class SerialForms {
  static final int VERSION = 1;

  private SerialForms() {}

  record OfInterval(int version, double lower, double upper) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return restore("interval", version, () -> Interval.of(lower, upper));
    }
  }

  /** The thresholds are computed again, so that a stream cannot make a filter unsound. */
  record OfBox(int version, double side) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return restore(
          "box",
          version,
          () -> {
            if (!(side >= 0)) {
              throw new IllegalArgumentException("its side is " + side);
            }
            return BoxedPredicates.withSide(side);
          });
    }
  }

  /** The fields of a {@link Listing}. */
  @SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
  record OfReal(int version, String steps, int[] operands, double[] doubles, BigInteger[] integers)
      implements Serializable {
    static OfReal of(Expression expression) {
      Listing listing = Listing.of(expression);
      return new OfReal(
          VERSION, listing.steps(), listing.operands(), listing.doubles(), listing.integers());
    }

    private Object readResolve() throws InvalidObjectException {
      return restore(
          "Real", version, () -> new Real(new Listing(steps, operands, doubles, integers).run()));
    }
  }

  private static Object restore(String kind, int version, Supplier<Object> value)
      throws InvalidObjectException {
    if (version != VERSION) {
      throw new InvalidObjectException(
          "the " + kind + " has version " + version + ", a later release's");
    }
    try {
      return value.get();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InvalidObjectException("the stored " + kind + " is damaged: " + e.getMessage());
    }
  }
}
