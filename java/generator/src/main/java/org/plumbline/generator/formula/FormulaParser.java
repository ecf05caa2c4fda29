package org.plumbline.generator.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.plumbline.generator.formula.Formula.Statement;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Plain;

/** Reads the statements of a formula file. docs/formulas.md gives the format. */
public final class FormulaParser {
  private final boolean isBuiltIn;
  private final Tokens tokens;
  private final Expressions expressions;
  private final List<Statement> statements = new ArrayList<>();
  private final Set<Node> defined = new HashSet<>();
  private final List<Axis> axes = new ArrayList<>();
  private final List<Coordinate> coordinates = new ArrayList<>();
  private final Set<String> vectors = new HashSet<>();
  private final Map<String, Node> scope = new HashMap<>();
  private final Map<Node, String> names = new LinkedHashMap<>();

  private FormulaParser(String text, boolean isBuiltIn) {
    this.isBuiltIn = isBuiltIn;
    tokens = new Tokens(text);
    expressions = new Expressions(tokens, scope);
  }

  /** The formula in the text; a {@link FormulaException} says why there is none. */
  public static Formula parse(String text) {
    FormulaParser parser = new FormulaParser(text, false);
    Formula formula = parser.formula();
    Expansion.check(formula, parser.expressions::placeOf);
    return formula;
  }

  /** A formula of the library. Every command reads these, so they are not multiplied out. */
  public static Formula parseBuiltIn(String text) {
    return new FormulaParser(text, true).formula();
  }

  private Formula formula() {
    tokens.expect("predicate");
    String name = javaName(name()).text();
    tokens.expectEnd();
    declarations();
    while (true) {
      Token keyword = tokens.next();
      switch (keyword.text()) {
        case "vector" -> vector();
        case "let" -> let();
        case "sign", "zero" -> {
          return result(name, keyword);
        }
        default -> throw keyword.expected("'vector', 'let', 'sign' or 'zero'");
      }
      tokens.expectEnd();
    }
  }

  private void declarations() {
    tokens.expect("points");
    List<Token> points = nameList();
    tokens.expect("axes");
    nameList().forEach(axis -> declareAxis(axis, 1));
    if (tokens.accept("weight")) {
      declareAxis(name(), 2);
      tokens.expectEnd();
    }
    for (Token point : points) {
      vectors.add(point.text());
      for (Axis axis : axes) {
        Coordinate coordinate = new Coordinate(coordinates.size(), point.text(), axis);
        define(component(point, axis), new Plain(coordinate));
        coordinates.add(coordinate);
      }
      if (coordinates.size() > Limits.ARGUMENTS) {
        throw point.error("the points exceed the limit of " + Limits.ARGUMENTS + " coordinates");
      }
    }
  }

  private void declareAxis(Token name, int degree) {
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

  private void vector() {
    Token name = name();
    tokens.expect("=");
    Token head = knownVector();
    tokens.expect("-");
    Token tail = knownVector();
    for (Axis axis : axes) {
      String first = component(head, axis).text();
      String second = component(tail, axis).text();
      Token component = component(name, axis);
      define(component, expressions.subtract(head, scope.get(first), scope.get(second)));
      statements.add(new Statement(component.text(), List.of(first, "-", second)));
    }
    vectors.add(name.text());
  }

  private Token knownVector() {
    Token name = name();
    if (!vectors.contains(name.text())) {
      throw name.error(name.quoted() + " is not a point or a vector");
    }
    return name;
  }

  private void let() {
    Token name = name();
    tokens.expect("=");
    define(name, expression(name.text()));
  }

  private Node expression(String name) {
    int start = tokens.position();
    Node node = expressions.sum();
    statements.add(new Statement(name, tokens.since(start)));
    return node;
  }

  private Formula result(String name, Token keyword) {
    Node polynomial = expression(name);
    tokens.expectEnd();
    if (!tokens.peek().isEnd()) {
      throw tokens.peek().error("nothing may follow the " + keyword.quoted() + " statement");
    }
    Formula formula =
        new Formula(
            name,
            tokens.openingComment(),
            List.copyOf(axes),
            List.copyOf(coordinates),
            Collections.unmodifiableMap(names),
            polynomial,
            List.copyOf(statements),
            keyword.text().equals("zero"),
            isBuiltIn);
    checkLeaves(formula.leaves(), keyword);
    checkOperations(formula.nodes());
    return formula;
  }

  /** A filter notices NaN only in the arguments that it computes with, so it must use them all. */
  private void checkLeaves(List<Leaf> leaves, Token at) {
    if (leaves.size() > Limits.LEAVES) {
      throw at.error("more than " + Limits.LEAVES + " different coordinates and differences");
    }
    List<Coordinate> unused = new ArrayList<>(coordinates);
    for (Leaf leaf : leaves) {
      unused.remove(leaf.first());
      if (leaf instanceof Difference difference) {
        unused.remove(difference.second());
      }
    }
    if (!unused.isEmpty()) {
      throw at.error("the polynomial does not use '" + unused.get(0).name() + "'");
    }
  }

  private void checkOperations(List<Node> nodes) {
    int count = 0;
    for (Node node : nodes) {
      if (node instanceof Operation operation && ++count > Limits.OPERATIONS) {
        throw expressions
            .placeOf(operation)
            .error("more than " + Limits.OPERATIONS + " different operations");
      }
    }
  }

  private void define(Token name, Node node) {
    if (name.text().equals("spec")) {
      throw name.error("'spec' is reserved: the contracts use a package of that name");
    }
    if (scope.putIfAbsent(javaName(name).text(), node) != null) {
      throw name.error(name.quoted() + " is already defined");
    }
    // Part of an earlier definition stays nameless, or it would be used before its declaration.
    if (!defined.contains(node) || (node instanceof Leaf && !names.containsKey(node))) {
      names.put(node, name.text());
    }
    defined.addAll(Formula.nodesOf(node));
  }

  private static Token component(Token vector, Axis axis) {
    return new Token(vector.text() + axis.name(), vector.line(), vector.column());
  }

  private static Token javaName(Token name) {
    if (SourceVersion.isKeyword(name.text())) {
      throw name.error(name.quoted() + " is a reserved word of Java");
    }
    return name;
  }

  private List<Token> nameList() {
    List<Token> list = new ArrayList<>();
    do {
      list.add(name());
    } while (tokens.accept(",") || tokens.peek().isWord());
    tokens.expectEnd();
    return list;
  }

  private Token name() {
    Token name = tokens.next();
    if (!name.isWord() || !Character.isLowerCase(name.text().charAt(0))) {
      throw name.expected("a name that starts with a small letter");
    }
    if (name.text().length() > Limits.NAME_LENGTH) {
      throw name.error("a name may have at most " + Limits.NAME_LENGTH + " characters");
    }
    return name;
  }
}
