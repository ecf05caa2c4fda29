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
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Plain;

/** Reads the statements of a formula file. docs/formulas.md gives the format. */
public final class FormulaParser {
  private final Tokens tokens;
  private final List<Axis> axes = new ArrayList<>();
  private final List<Coordinate> coordinates = new ArrayList<>();
  private final Set<String> vectors = new HashSet<>();
  private final Map<String, Node> scope = new HashMap<>();
  private final Map<Node, String> names = new LinkedHashMap<>();

  private FormulaParser(String text) {
    tokens = new Tokens(text);
  }

  /** The formula in the text; a {@link FormulaException} says why there is none. */
  public static Formula parse(String text) {
    if (text.length() > Limits.CHARACTERS) {
      throw new FormulaException(1, 1, "longer than " + Limits.CHARACTERS + " characters");
    }
    return new FormulaParser(text).formula();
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
      Node first = scope.get(component(head, axis).text());
      Node second = scope.get(component(tail, axis).text());
      define(component(name, axis), Expressions.subtract(head, first, second));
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
    define(name, new Expressions(tokens, scope).sum());
  }

  private Formula result(String name, Token keyword) {
    Node polynomial = new Expressions(tokens, scope).sum();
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
            keyword.text().equals("zero"));
    checkLeaves(formula.leaves(), keyword);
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

  private void define(Token name, Node node) {
    if (scope.putIfAbsent(javaName(name).text(), node) != null) {
      throw name.error(name.quoted() + " is already defined");
    }
    names.putIfAbsent(node, name.text());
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
