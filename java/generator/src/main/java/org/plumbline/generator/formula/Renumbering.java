package org.plumbline.generator.formula;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Plain;

/**
 * The coordinates that a polynomial uses, and their axes, numbered without gaps. The stages take
 * only these, since a filter notices NaN only in what it computes with.
 */
final class Renumbering {
  private final Map<Axis, Axis> axes = new LinkedHashMap<>();
  private final Map<Coordinate, Coordinate> coordinates = new LinkedHashMap<>();

  Renumbering(Node polynomial) {
    List<Leaf> leaves =
        Formula.nodesOf(polynomial).stream()
            .filter(Leaf.class::isInstance)
            .map(Leaf.class::cast)
            .toList();
    leaves.stream()
        .map(leaf -> leaf.first().axis())
        .distinct()
        .sorted(Comparator.comparingInt(Axis::index))
        .forEachOrdered(axis -> axes.put(axis, new Axis(axes.size(), axis.name(), axis.degree())));
    leaves.stream()
        .flatMap(Renumbering::operands)
        .distinct()
        .sorted(Comparator.comparingInt(Coordinate::index))
        .forEachOrdered(
            old ->
                coordinates.put(
                    old,
                    new Coordinate(
                        coordinates.size(),
                        old.point(),
                        axes.getOrDefault(old.axis(), old.axis()))));
  }

  private static Stream<Coordinate> operands(Leaf leaf) {
    return leaf instanceof Difference gap
        ? Stream.of(gap.first(), gap.second())
        : Stream.of(leaf.first());
  }

  List<Axis> axes() {
    return List.copyOf(axes.values());
  }

  List<Coordinate> coordinates() {
    return List.copyOf(coordinates.values());
  }

  /** One that is not used gets an index that no other has. */
  Coordinate of(Coordinate old) {
    return coordinates.getOrDefault(old, new Coordinate(~old.index(), old.point(), old.axis()));
  }

  Node of(Node node) {
    if (node instanceof Operation operation) {
      return new Operation(operation.operator(), of(operation.left()), of(operation.right()));
    }
    return node instanceof Difference gap
        ? new Difference(of(gap.first()), of(gap.second()))
        : new Plain(of(((Plain) node).first()));
  }

  static <K, V> Map<K, V> keys(Map<K, V> map, UnaryOperator<K> change) {
    Map<K, V> changed = new LinkedHashMap<>();
    map.forEach((key, value) -> changed.put(change.apply(key), value));
    return Collections.unmodifiableMap(changed);
  }
}
