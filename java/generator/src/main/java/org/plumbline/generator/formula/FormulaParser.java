package org.plumbline.generator.formula;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.formula.Formula.Statement;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Value.Written;

/** Reads the statements of a formula file. docs/formulas.md gives the format. */
public final class FormulaParser {
  private static final int LARGEST_SUMMED_COEFFICIENT = 64;

  private final boolean isBuiltIn;
  private final Tokens tokens;
  private final Scope scope = new Scope();
  private final Algebra algebra = new Algebra();
  private final Expressions expressions;

  private FormulaParser(String text, boolean isBuiltIn) {
    this.isBuiltIn = isBuiltIn;
    tokens = new Tokens(text);
    expressions = new Expressions(tokens, scope, algebra);
  }

  /** What the text defines; a {@link FormulaException} says why there is nothing. */
  public static Subject read(String text) {
    return new FormulaParser(text, false).subject();
  }

  /** The same for a text that defines a predicate. */
  public static Formula parse(String text) {
    return (Formula) read(text);
  }

  /** A formula of the library. Every command reads these, so they are not multiplied out. */
  public static Subject readBuiltIn(String text) {
    return new FormulaParser(text, true).subject();
  }

  private Subject subject() {
    boolean constructs = tokens.accept("construction");
    if (!constructs && !tokens.accept("predicate")) {
      throw tokens.peek().expected("'predicate' or 'construction'");
    }
    String name = Scope.javaName(name()).text();
    tokens.expectEnd();
    declarations();
    while (tokens.peek().text().matches("vector|let")) {
      boolean isVector = tokens.next().text().equals("vector");
      Token defined = name();
      tokens.expect("=");
      if (isVector) {
        scope.defineVector(defined, expressions.vector());
      } else {
        scope.define(defined, expressions.number());
      }
      tokens.expectEnd();
    }
    Token keyword = tokens.next();
    if (!keyword.text().matches(constructs ? "round" : "sign|zero")) {
      throw misplaced(keyword, constructs);
    }
    return constructs ? construction(name, keyword) : predicate(name, keyword);
  }

  private static FormulaException misplaced(Token keyword, boolean constructs) {
    return switch (keyword.text()) {
      case "round" ->
          keyword.error("'round' ends a construction; start the file with 'construction NAME'");
      case "sign", "zero" ->
          keyword.error(
              keyword.quoted() + " ends a predicate; start the file with 'predicate NAME'");
      case "scalar", "scalars" ->
          keyword.error("write one line 'scalars r, t', directly after the axes and any weight");
      default ->
          keyword.expected(
              constructs ? "'vector', 'let' or 'round'" : "'vector', 'let', 'sign' or 'zero'");
    };
  }

  private void declarations() {
    tokens.expect("points");
    List<Token> points = nameList();
    tokens.expect("axes");
    nameList().forEach(axis -> scope.declareAxis(axis, 1));
    if (tokens.accept("weight")) {
      scope.declareAxis(name(), 2);
      tokens.expectEnd();
    }
    points.forEach(scope::declarePoint);
    if (tokens.accept("scalars")) {
      nameList().forEach(scalar -> scope.declare(scalar, Axis.SCALARS));
    }
  }

  private Construction construction(String name, Token keyword) {
    RoundStatement round = new RoundStatement(scope, algebra);
    do {
      String given = "";
      if (tokens.peekSecond().text().equals("=")) {
        given = name().text();
        tokens.next();
      }
      round.add(given.isEmpty() ? name : given, given, expressions.fraction());
    } while (tokens.accept(","));
    requireLast(keyword);
    return round.construction(name, tokens.openingComment(), isBuiltIn);
  }

  private Formula predicate(String name, Token keyword) {
    Written polynomial = expressions.number();
    requireLast(keyword);
    scope.statements.add(new Statement(name, polynomial.tokens()));
    try {
      return predicate(name, keyword, polynomial.term(), LARGEST_SUMMED_COEFFICIENT);
    } catch (FormulaException asSums) {
      try {
        // As constants, coefficients take fewer nodes.
        return predicate(name, keyword, polynomial.term(), 2);
      } catch (FormulaException asConstants) {
        throw asSums;
      }
    }
  }

  private Formula predicate(String name, Token keyword, Term term, int largestSum) {
    Lowering lowering = new Lowering(scope, algebra, true, largestSum);
    Node polynomial = lowering.lower(term);
    lowering.check(Formula.nodesOf(polynomial), Limits.OPERATIONS, !isBuiltIn);
    Renumbering used = new Renumbering(polynomial);
    Formula formula =
        new Formula(
            name,
            tokens.openingComment(),
            used.axes(),
            used.coordinates(),
            Renumbering.keys(lowering.names(), used::of),
            used.of(polynomial),
            List.copyOf(scope.statements),
            keyword.text().equals("zero"),
            isBuiltIn,
            scope.arguments.stream().map(used::of).toList(),
            Renumbering.keys(lowering.constants(), used::of));
    if (formula.leaves().size() > Limits.LEAVES) {
      throw keyword.error(
          "more than " + Limits.LEAVES + " different coordinates, constants and differences");
    }
    if (formula.constants().keySet().containsAll(formula.coordinates())) {
      throw keyword.error("the polynomial uses no argument");
    }
    return formula;
  }

  private void requireLast(Token keyword) {
    tokens.expectEnd();
    if (!tokens.peek().isEnd()) {
      throw tokens.peek().error("nothing may follow the " + keyword.quoted() + " statement");
    }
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
