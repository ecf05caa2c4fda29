package org.plumbline.generator.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a formula. A statement runs on after an operator and inside parentheses. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile("[A-Za-z][A-Za-z0-9]*|[0-9][0-9.]*|[-+*/^(),=]");

  /** What a decoder leaves for bytes that mean nothing to it. */
  private static final char UNDECODED = 0xFFFD;

  private static final String UNPRINTABLE = "[\\p{Cc}\\p{Cn}\\p{Cs}]";

  private final List<Token> tokens = new ArrayList<>();
  private final List<String> openingComment = new ArrayList<>();
  private int position;
  private int openParentheses;

  Tokens(String text) {
    boolean isTooLong = text.length() > Limits.CHARACTERS;
    List<String> lines =
        (isTooLong ? text.substring(0, Limits.CHARACTERS) + " " : text).lines().toList();
    if (isTooLong) {
      throw new FormulaException(
          lines.size(),
          lines.get(lines.size() - 1).length(),
          "the file exceeds the limit of " + Limits.CHARACTERS + " characters");
    }
    for (int i = 0; i < lines.size(); i++) {
      scan(lines.get(i), i + 1);
    }
    int lastLength = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).length();
    tokens.add(new Token("", Math.max(1, lines.size()), lastLength + 1));
  }

  private void scan(String line, int number) {
    int comment = line.indexOf('#');
    int end = comment < 0 ? line.length() : comment;
    Matcher matcher = TOKEN.matcher(line);
    int at = 0;
    while (at < end) {
      if (Character.isWhitespace(line.charAt(at)) || Character.isSpaceChar(line.charAt(at))) {
        at++;
      } else if (matcher.region(at, end).lookingAt()) {
        add(new Token(matcher.group(), number, at + 1));
        at = matcher.end();
      } else {
        throw new FormulaException(number, at + 1, "unexpected " + shown(line.codePointAt(at)));
      }
    }
    if (tokens.isEmpty()) {
      if (line.indexOf(UNDECODED) >= 0) {
        throw new FormulaException(
            number, line.indexOf(UNDECODED) + 1, "unexpected " + shown(UNDECODED));
      }
      if (comment >= 0) {
        openingComment.add(line.substring(comment + 1).replaceAll(UNPRINTABLE, " ").strip());
      }
    } else if (openParentheses <= 0 && !continues(tokens.get(tokens.size() - 1))) {
      tokens.add(new Token("", number, end + 1));
    }
  }

  private void add(Token token) {
    tokens.add(token);
    if (token.text().equals("(")) {
      openParentheses++;
    } else if (token.text().equals(")")) {
      openParentheses--;
    }
  }

  private static boolean continues(Token last) {
    return last.isEnd() || "+-*/=,".contains(last.text());
  }

  private static String shown(int codePoint) {
    if (codePoint == UNDECODED) {
      return "bytes that are not UTF-8; save the file as UTF-8";
    }
    return codePoint > ' ' && codePoint < 127
        ? "'" + (char) codePoint + "'"
        : String.format(Locale.ROOT, "character U+%04X", codePoint);
  }

  /** The comment lines before the first statement. */
  List<String> openingComment() {
    return List.copyOf(openingComment);
  }

  Token peek() {
    return tokens.get(position);
  }

  Token peekSecond() {
    return tokens.get(Math.min(position + 1, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    position = Math.min(position + 1, tokens.size() - 1);
    return token;
  }

  /** Takes the next token if it has this text. */
  boolean accept(String text) {
    boolean matches = peek().text().equals(text);
    if (matches) {
      next();
    }
    return matches;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw peek().expected("'" + text + "'");
    }
  }

  void expectEnd() {
    if (!accept("")) {
      throw peek().isWord() || peek().isNumber() || peek().text().equals("(")
          ? peek()
              .error(
                  "expected the end of the line, found "
                      + peek().quoted()
                      + "; a product needs '*', as in 2*ax")
          : peek().expected("the end of the line");
    }
    if (List.of("+", "-", "*", "/").contains(peek().text())) {
      throw peek().error("to continue a statement, end the line before with the operator");
    }
  }
}
