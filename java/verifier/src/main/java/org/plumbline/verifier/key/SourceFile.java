package org.plumbline.verifier.key;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.verifier.Rejection;

/**
 * A Java class of the core, or a specification class.
 *
 * @param name the qualified name of the class
 * @param path the place of the file in the repository
 */
record SourceFile(String name, String path, String text) {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("/\\*.*?\\*/|//[^\n]*|'\\\\?.'|\"(?:[^\"\\\\]|\\\\.)*+\"", Pattern.DOTALL);
  private static final Pattern JML_START = Pattern.compile("/[*/]([+-]\\w+)*@");
  private static final String BODY_END = "\n  }\n";
  static final Pattern METHOD = Pattern.compile("(?m)^  (\\w[\\w<>\\[\\].]* )+([a-z]\\w*)\\(");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import [\\w.]+\\.(\\w+);$");
  private static final Pattern ENSURES = Pattern.compile("(?s)      ensures .*?;\n(?=      \\w)");
  private static final Pattern TYPE_NAME = Pattern.compile("\\b[A-Z]\\w*");

  /** The span of a member: its JML contract if it has one, and its declaration. */
  record Member(int start, int declaration, int end) {}

  String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Not its folder: a package has written and generated files. */
  String packageName() {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  /** All JML comments. */
  String annotations() {
    return annotationSpans().stream().map(MatchResult::group).collect(joining("\n"));
  }

  SourceFile withoutAnnotations() {
    StringBuilder rest = new StringBuilder();
    int from = 0;
    for (MatchResult comment : annotationSpans()) {
      rest.append(text, from, comment.start());
      from = comment.end();
    }
    return new SourceFile(name, path, rest + text.substring(from));
  }

  /** The capitalized words in code and JML, among which are the classes that it depends on. */
  Set<String> typeNames() {
    String code = COMMENT_OR_STRING.matcher(text).replaceAll(" ") + annotations();
    return TYPE_NAME.matcher(code).results().map(MatchResult::group).collect(toSet());
  }

  /** The names of the methods, without constructors. */
  List<String> methods() {
    return METHOD.matcher(text).results().map(found -> found.group(2)).toList();
  }

  /** Whether the code of one method calls another of its class. */
  boolean calls(String caller, String callee) {
    Member member = method(caller);
    String body = text.substring(text.indexOf('{', member.declaration()), member.end());
    return Pattern.compile("(?<![\\w.])" + callee + "\\(").matcher(body).find();
  }

  /**
   * The file as KeY can load it. Its stubs lack most of BigInteger, so a class that uses that loses
   * the methods that neither have a contract nor are called by one that has. No line moves.
   */
  SourceFile loadable() {
    if (!text.contains("import java.math.BigInteger;")) {
      return this;
    }
    List<String> specified = methods().stream().filter(m -> !contractOf(m).isEmpty()).toList();
    SourceFile rest = this;
    for (String method : methods()) {
      if (specified.stream().noneMatch(kept -> kept.equals(method) || calls(kept, method))) {
        rest = rest.without(rest.method(method));
      }
    }
    String code = rest.text;
    return new SourceFile(
        name,
        path,
        IMPORT
            .matcher(code)
            .replaceAll(line -> code.indexOf(line.group(1), line.end()) < 0 ? "" : "$0"));
  }

  private SourceFile without(Member member) {
    String lineEnds = text.substring(member.start(), member.end()).replaceAll("[^\n]", "");
    String before = text.substring(0, member.start()).replaceFirst("  @\\w+.*\n$", "\n");
    return new SourceFile(name, path, before + lineEnds + text.substring(member.end()));
  }

  /** Finds a method by the layout that the formatter enforces. */
  Member method(String method) {
    Matcher found =
        Pattern.compile("(?m)^  (\\w[\\w<>\\[\\].]* )+" + Pattern.quote(method) + "\\(")
            .matcher(text);
    if (!found.find()) {
      throw new Rejection("missing obligation: " + path + " has no method " + method);
    }
    int declaration = found.start();
    int start = declaration;
    List<MatchResult> comments = annotationSpans();
    for (int i = comments.size() - 1; i >= 0; i--) {
      MatchResult comment = comments.get(i);
      if (comment.end() <= start && text.substring(comment.end(), start).isBlank()) {
        start = comment.start();
      }
    }
    return new Member(start, declaration, text.indexOf(BODY_END, declaration) + BODY_END.length());
  }

  /** The contract of a method, without the marks of the comment that is for all tools. */
  String contractOf(String method) {
    Member member = method(method);
    return content(text.substring(member.start(), member.declaration()));
  }

  /** A method with its contract, from the start of a line. */
  String textOf(String method) {
    Member member = method(method);
    return text.substring(text.lastIndexOf('\n', member.start()) + 1, member.end());
  }

  /** The contract of a method and its signature, up to the body. */
  String headOf(String method) {
    Member member = method(method);
    return text.substring(member.start(), text.indexOf('{', member.declaration()));
  }

  /** The ensures clauses in the text of a method, each with its line ends. */
  static Stream<String> postconditions(String method) {
    return ENSURES.matcher(method).results().map(MatchResult::group);
  }

  /** The declaration of a model method, without the comment's marks. */
  String modelMethod(String method) {
    Pattern head = Pattern.compile("\\bmodel\\b[^({;]* " + Pattern.quote(method) + "\\(");
    return annotationSpans().stream()
        .map(MatchResult::group)
        .filter(comment -> head.matcher(comment).find())
        .map(SourceFile::content)
        .findFirst()
        .orElseThrow(() -> new Rejection(path + " has no model method " + method));
  }

  private List<MatchResult> annotationSpans() {
    return COMMENT_OR_STRING
        .matcher(text)
        .results()
        .filter(found -> JML_START.matcher(found.group()).lookingAt())
        .toList();
  }

  private static String content(String comment) {
    return comment.strip().replaceFirst("(?s)^/\\*@(.*?)\\s*@?\\*/", "$1").stripIndent().strip();
  }
}
