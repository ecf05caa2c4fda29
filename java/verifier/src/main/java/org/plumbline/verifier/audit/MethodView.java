package org.plumbline.verifier.audit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;
import static org.plumbline.verifier.audit.Html.code;
import static org.plumbline.verifier.audit.Html.escape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.verifier.audit.Audit.Constant;
import org.plumbline.verifier.audit.Audit.Contract;
import org.plumbline.verifier.audit.Audit.Link;
import org.plumbline.verifier.audit.Audit.Method;
import org.plumbline.verifier.audit.Audit.Status;
import org.plumbline.verifier.audit.Audit.Theorem;

/** Shows a method with its theorems, contract, constants, files and stages. */
final class MethodView {
  private static final Pattern REPEATED = Pattern.compile("\\b(\\w+)(, \\1\\b(?!\\[)){2,}");

  private final Audit audit;
  private final Map<String, Method> methods;
  private final Map<String, Theorem> theorems;

  MethodView(Audit audit) {
    this.audit = audit;
    methods = audit.methods().stream().collect(toMap(Method::id, method -> method));
    theorems = audit.theorems().stream().collect(toMap(Theorem::name, theorem -> theorem));
  }

  static String badge(Status status) {
    return badge(status, status.label);
  }

  static String badge(Status status, String text) {
    return "<span class=\"badge %s\">%s</span>"
        .formatted(status.name().toLowerCase(Locale.ROOT), escape(text));
  }

  String method(Method method) {
    List<Contract> contracts =
        audit.contracts().stream().filter(c -> method.id().startsWith(c.method() + "(")).toList();
    boolean alsoKey =
        method.status() == Status.COQ && contracts.stream().anyMatch(c -> c.status() == Status.KEY);
    long provedStages =
        method.stages().stream().filter(id -> methods.get(id).status() == Status.COQ).count();
    String summary =
        code(abridged(method.signature()))
            + "<span class=\"status\">"
            + (provedStages == 0
                ? ""
                : "<span class=\"note\">%d of %d stages proved by Coq</span> "
                    .formatted(provedStages, method.stages().size()))
            + (alsoKey ? badge(Status.KEY) : "")
            + badge(method.status())
            + "</span>";

    StringBuilder body = new StringBuilder();
    method.theorems().forEach(name -> body.append(theorem(theorems.get(name))));
    contracts.forEach(contract -> body.append(contract(contract)));
    if (!method.constants().isEmpty()) {
      body.append("<h4>Constants in the bytecode</h4>");
      body.append(
          Html.table(
              List.of("Name", "Value", "Exactly", "Meaning"),
              method.constants().stream().map(MethodView::constant)));
    }
    body.append(links(method.links()));
    if (!method.stages().isEmpty()) {
      body.append("<h4>Stages, in the order of the code</h4>");
      method.stages().forEach(id -> body.append(method(methods.get(id))));
    }
    return Html.details(summary, body.toString());
  }

  /** Fifteen doubles in a row are easier to count as "15 × double". */
  static String abridged(String signature) {
    return REPEATED
        .matcher(signature)
        .replaceAll(run -> run.group().split(",", -1).length + " × $1");
  }

  static String theorem(Theorem theorem) {
    StringBuilder html = new StringBuilder();
    Matcher word = Theorems.WORD.matcher(theorem.statement());
    int end = 0;
    for (; word.find(); end = word.end()) {
      Link link = theorem.definitions().get(word.group());
      html.append(escape(theorem.statement().substring(end, word.start())));
      html.append(
          link == null ? escape(word.group()) : Html.link(link.path(), link.line(), word.group()));
    }
    html.append(escape(theorem.statement().substring(end)));
    return "<h4>Theorem %s</h4><p>%s</p><pre>%s</pre><p class=\"note\">%s%s</p>\n"
        .formatted(
            Html.link(theorem.source().path(), theorem.source().line(), theorem.name()),
            escape(theorem.summary()),
            html,
            Theorems.usesTrustedWordsOnly(theorem)
                ? ""
                : "Some of its words are defined in proof files, outside the specifications. ",
            theorem.axioms().isEmpty()
                ? "No axioms."
                : "Axioms of all the theorems together: " + axioms(theorem) + ".");
  }

  private static String axioms(Theorem theorem) {
    return theorem.axioms().stream()
        .map(name -> escape(name.replaceFirst(".*\\.", "")))
        .collect(joining(", "));
  }

  static String contract(Contract contract) {
    String reason =
        contract.status() == Status.KEY
            ? badge(Status.KEY)
            : "assumed by KeY, " + badge(contract.status());
    return "<h4>JML contract in %s: %s %s</h4><pre>%s</pre>\n"
        .formatted(
            Html.fileLink(contract.source(), 1),
            reason,
            contract.theorem() == null ? "" : code(contract.theorem()),
            escape(contract.text()));
  }

  private static List<String> constant(Constant constant) {
    return List.of(
        code(Objects.toString(constant.name(), "")),
        code(constant.value()),
        code(constant.exact()),
        escape(Objects.toString(constant.meaning(), "")));
  }

  private static String links(List<Link> links) {
    Map<String, String> byKind =
        links.stream()
            .collect(
                groupingBy(
                    Link::kind,
                    LinkedHashMap::new,
                    mapping(link -> Html.fileLink(link.path(), link.line()), joining(", "))));
    return byKind.entrySet().stream()
        .map(kind -> "<dt>" + escape(kind.getKey()) + "</dt><dd>" + kind.getValue() + "</dd>")
        .collect(joining("", "<dl>", "</dl>\n"));
  }
}
