package org.plumbline.generator.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.plumbline.generator.formula.Formula.Statement;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Value.Written;

/** What a formula has declared and defined so far. */
final class Scope {
  final List<Axis> axes = new ArrayList<>();
  final List<Coordinate> arguments = new ArrayList<>();
  final List<Statement> statements = new ArrayList<>();

  /** The arguments and the named numbers, in their order. */
  final Map<String, Term> numbers = new LinkedHashMap<>();

  private final Map<String, Value> vectors = new HashMap<>();

  /** The number of axes, without the weight. */
  int dimension() {
    return (int) axes.stream().filter(axis -> axis.degree() == 1).count();
  }

  void declareAxis(Token name, int degree) {
    if (name.text().length() != 1) {
      throw name.expected("one letter as the name of an axis");
    }
    if (axes.stream().anyMatch(axis -> axis.name().equals(name.text()))) {
      throw name.error(name.quoted() + " is already an axis");
    }
    if (axes.size() == Limits.AXES) {
      throw name.error("more than " + Limits.AXES + " axes");
    }
    axes.add(new Axis(axes.size(), name.text(), degree));
  }

  void declarePoint(Token point) {
    vectors.put(
        point.text(), new Value(true, axes.stream().map(axis -> declare(point, axis)).toList()));
  }

  Written declare(Token name, Axis axis) {
    Coordinate coordinate = new Coordinate(arguments.size(), name.text(), axis);
    arguments.add(coordinate);
    if (arguments.size() > Limits.ARGUMENTS) {
      throw name.error(
          "the arguments exceed the limit of " + Limits.ARGUMENTS + " coordinates and scalars");
    }
    return bind(
        new Token(coordinate.name(), name.line(), name.column()), new Term.Argument(coordinate));
  }

  void defineVector(Token name, Value value) {
    List<Written> components = new ArrayList<>();
    for (Written component : value.components()) {
      components.add(
          define(
              new Token(
                  name.text() + axes.get(components.size()).name(), name.line(), name.column()),
              component));
    }
    vectors.put(name.text(), new Value(true, components));
  }

  Written define(Token name, Written number) {
    statements.add(new Statement(name.text(), number.tokens()));
    return bind(name, number.term());
  }

  private Written bind(Token name, Term term) {
    if (name.text().equals("spec")) {
      throw name.error("'spec' is reserved: the contracts use a package of that name");
    }
    if (numbers.putIfAbsent(javaName(name).text(), term) != null) {
      throw name.error(name.quoted() + " is already defined");
    }
    return new Written(term, List.of(name.text()));
  }

  Value lookUp(Token name, boolean prefersVectors) {
    Term number = numbers.get(name.text());
    Value vector = vectors.get(name.text());
    if (number == null && vector == null) {
      throw name.error(
          name.quoted()
              + " is not defined; an argument that is no point is declared after the axes, as in 'scalars "
              + name.text()
              + "'");
    }
    return vector != null && (prefersVectors || number == null)
        ? vector
        : Value.of(new Written(number, List.of(name.text())));
  }

  static Token javaName(Token name) {
    if (SourceVersion.isKeyword(name.text())) {
      throw name.error(name.quoted() + " is a reserved word of Java");
    }
    return name;
  }
}
