package org.plumbline.verifier.model;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Seeded arguments at which a model of Java's arithmetic is likely to be wrong. */
final class HardValues {
  /** The first {@link #SPECIAL} are tried in all pairs, with both signs. */
  static final List<Double> EDGES =
      List.of(
          0.0,
          Double.MIN_VALUE,
          1.0,
          Double.MAX_VALUE,
          Double.POSITIVE_INFINITY,
          Double.NaN,
          Double.MIN_NORMAL,
          Math.nextDown(Double.MIN_NORMAL),
          3 * Double.MIN_VALUE,
          0.1,
          Math.nextDown(0.5),
          0.5,
          1.5,
          2.5,
          0x1p31 - 0.5,
          0x1p31,
          0x1p31 + 1,
          0x1p52 - 0.5,
          0x1p52 + 1,
          Math.nextDown(0x1p63),
          0x1p63,
          Math.nextUp(0x1p63),
          0x1p970);

  private static final int SPECIAL = 6;
  private static final int RANDOM_CASES = 30;
  private static final int DOUBLE_PAIRS = 150;
  private static final List<Integer> SHIFTS = List.of(0, 1, -1, 31, 32, 33, 63, 64, 65, -64);

  /** The model counts through a shift of a BigInteger. The proved code stays within this. */
  private static final int BIG_SHIFT = 2200;

  private final Random random;

  /** Each method has its own sequence, so that a new method leaves the others' cases alone. */
  HardValues(Method method) {
    random =
        new Random(method.getName().hashCode() + method.getDeclaringClass().getName().hashCode());
  }

  /** Arguments for a probe of one instruction. */
  List<List<?>> operands(List<Class<?>> types) {
    List<List<?>> cases = new ArrayList<>();
    if (types.isEmpty()) {
      return List.of(List.of());
    } else if (types.equals(List.of(double.class))) {
      signed(EDGES).forEach(a -> cases.add(List.of(a)));
    } else if (types.size() == 1) {
      extremes(types.get(0)).forEach(a -> cases.add(List.of(a)));
      if (types.get(0) == long.class) {
        signed(EDGES).forEach(a -> cases.add(List.of(Double.doubleToLongBits(a))));
      }
    } else if (types.equals(List.of(double.class, double.class))) {
      List<Double> special = signed(EDGES.subList(0, SPECIAL));
      special.forEach(a -> special.forEach(b -> cases.add(List.of(a, b))));
      Stream.generate(this::anyDouble)
          .limit(DOUBLE_PAIRS)
          .forEach(a -> cases.add(List.of(a, partner(a))));
    } else if (types.equals(List.of(BigInteger.class, int.class))) {
      for (int i = 0; i < RANDOM_CASES; i++) {
        cases.add(List.of(any(BigInteger.class), between(-BIG_SHIFT, BIG_SHIFT)));
        cases.add(List.of(any(BigInteger.class), SHIFTS.get(i % SHIFTS.size())));
      }
      return cases;
    } else if (types.size() == 2) {
      extremes(types.get(0))
          .forEach(a -> extremes(types.get(1)).forEach(b -> cases.add(List.of(a, b))));
    }
    for (int i = 0; i < RANDOM_CASES * (types.size() == 1 ? 2 : 1); i++) {
      cases.add(types.stream().map(this::any).toList());
    }
    return cases;
  }

  /** Coordinates of one of six kinds, most of them degenerate or nearly so. */
  List<?> coordinates(int count, int kind, boolean finite) {
    int scale = List.of(0, between(-1074, 1020), between(-300, 300)).get(random.nextInt(3));
    double base = random.nextDouble();
    DoubleSupplier next =
        switch (kind % 6) {
          case 0 -> () -> between(-1, 1);
          case 1 -> () -> Math.scalb((double) between(-1, 1), scale);
          case 2 -> () -> Math.scalb(random.nextDouble() - 0.5, scale);
          case 3 -> () -> 0.1 * between(1, 3);
          case 4 -> () -> Math.scalb(base * between(1, 2) + Math.ulp(base) * between(0, 1), scale);
          default -> () -> random.nextInt(count) < 2 ? anyDouble() : between(-1, 1);
        };
    Double[] values =
        Stream.generate(next::getAsDouble)
            .filter(Double::isFinite)
            .limit(count)
            .toArray(Double[]::new);
    if (!finite && kind % 6 == 5 && random.nextBoolean()) {
      values[random.nextInt(count)] = random.nextBoolean() ? Double.NaN : Double.NEGATIVE_INFINITY;
    }
    return Arrays.asList(values);
  }

  /** An axis, then grid coordinates: so small that ties are common, or as large as ints get. */
  List<?> gridCoordinates(int count, int kind) {
    int bits = List.of(2, 3, 12, 20, 27, 32).get(kind % 6);
    return Stream.concat(
            Stream.of(between(0, 1)), Stream.generate(() -> random.nextInt() >> (32 - bits)))
        .limit(count)
        .toList();
  }

  private static List<Double> signed(List<Double> values) {
    return values.stream().flatMap(value -> Stream.of(value, -value)).distinct().toList();
  }

  private static List<?> extremes(Class<?> type) {
    if (type == int.class) {
      return List.of(0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (type == double.class) {
      return EDGES.subList(0, SPECIAL);
    }
    List<Long> longs = List.of(0L, 1L, -1L, Long.MIN_VALUE, Long.MAX_VALUE);
    return type == long.class ? longs : longs.stream().map(BigInteger::valueOf).toList();
  }

  Object any(Class<?> type) {
    if (type == double.class) {
      return anyDouble();
    } else if (type == int.class) {
      return random.nextInt(3) == 0
          ? SHIFTS.get(random.nextInt(SHIFTS.size()))
          : integer(32).intValue();
    }
    return type == long.class ? integer(64).longValue() : integer(140);
  }

  /** Random bits, a neighbor of a power of two, or a neighbor of a tie between two doubles. */
  private BigInteger integer(int bits) {
    int top = between(bits / 2, bits - 1);
    BigInteger near = BigInteger.ONE.shiftLeft(top).add(BigInteger.valueOf(between(-1, 1)));
    BigInteger value =
        switch (random.nextInt(4)) {
          case 0 -> new BigInteger(between(1, bits), random);
          case 1 -> new BigInteger(bits, random);
          case 2 -> near;
          default ->
              BigInteger.valueOf((1L << 53) + between(1, 3))
                  .shiftLeft(between(0, 9))
                  .add(near.mod(BigInteger.TWO));
        };
    return random.nextBoolean() ? value : value.negate();
  }

  double anyDouble() {
    double magnitude =
        switch (random.nextInt(5)) {
          case 0 -> EDGES.get(random.nextInt(EDGES.size()));
          case 1 -> Double.longBitsToDouble(random.nextLong());
          case 2 -> Double.longBitsToDouble(random.nextLong() >>> between(11, 63));
          case 3 -> Math.scalb(1 + random.nextDouble(), between(-3, 64));
          default -> (random.nextLong() >>> between(11, 63)) + 0.5;
        };
    return random.nextBoolean() ? magnitude : -magnitude;
  }

  /** With {@code a}, it makes a tie, cancels, or gives a result at an end of the range. */
  private double partner(double a) {
    int end = random.nextBoolean() ? between(-1076, -1020) : between(1022, 1024);
    double few = 1 + between(0, 3) / 4.0;
    double magnitude =
        switch (random.nextInt(7)) {
          case 0 -> Math.ulp(a) / 2 * (2 * between(0, 1) + 1);
          case 1 -> Math.nextAfter(Math.ulp(a) / 2, random.nextBoolean() ? 0 : Double.MAX_VALUE);
          case 2 -> random.nextBoolean() ? a : Math.nextUp(a);
          case 3 -> Math.scalb(few, end - Math.getExponent(a));
          case 4 -> Math.scalb(few, Math.getExponent(a) - end);
          case 5 -> Math.scalb(few, between(-2, 1));
          default -> anyDouble();
        };
    return random.nextBoolean() ? magnitude : -magnitude;
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
