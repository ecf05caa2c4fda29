package org.plumbline.verifier.release;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The exact results of a construction of any release, whose classes it knows by their members. */
final class Quotients {
  private final Map<?, ?> constants;
  private final List<?> parameters;
  private final int[] arguments;
  private final IdentityHashMap<Object, BigInteger> known = new IdentityHashMap<>();

  private Quotients(Object construction, int[] arguments) throws ReflectiveOperationException {
    constants = (Map<?, ?>) part(construction, "constants");
    parameters = (List<?>) part(construction, "parameters");
    this.arguments = arguments;
  }

  /** For each result its name and a reduced fraction, or that there is none. */
  static List<String> of(Object construction, int[] arguments) throws ReflectiveOperationException {
    Quotients at = new Quotients(construction, arguments);
    BigInteger below = at.value(part(construction, "denominator"));
    List<String> results = new ArrayList<>();
    for (Object result : (List<?>) part(construction, "results")) {
      Object origin = part(result, "origin");
      BigInteger above =
          at.value(part(result, "numerator"))
              .add(origin == null ? BigInteger.ZERO : at.value(origin).multiply(below));
      BigInteger common = below.signum() < 0 ? above.gcd(below).negate() : above.gcd(below);
      results.add(
          part(result, "name")
              + (below.signum() == 0
                  ? " none"
                  : " " + above.divide(common) + "/" + below.divide(common)));
    }
    return results;
  }

  static Object part(Object whole, String name) throws ReflectiveOperationException {
    return whole.getClass().getMethod(name).invoke(whole);
  }

  private BigInteger value(Object node) throws ReflectiveOperationException {
    if (!known.containsKey(node)) {
      known.put(
          node,
          switch (node.getClass().getSimpleName()) {
            case "Plain" -> coordinate(part(node, "first"));
            case "Difference" ->
                coordinate(part(node, "first")).subtract(coordinate(part(node, "second")));
            default -> operation(node);
          });
    }
    return known.get(node);
  }

  private BigInteger operation(Object node) throws ReflectiveOperationException {
    BigInteger left = value(part(node, "left"));
    BigInteger right = value(part(node, "right"));
    return switch (Objects.toString(part(node, "operator"))) {
      case "ADD" -> left.add(right);
      case "SUBTRACT" -> left.subtract(right);
      default -> left.multiply(right);
    };
  }

  private BigInteger coordinate(Object coordinate) throws ReflectiveOperationException {
    return BigInteger.valueOf(
        constants.containsKey(coordinate)
            ? (Long) constants.get(coordinate)
            : arguments[parameters.indexOf(part(coordinate, "name"))]);
  }
}
