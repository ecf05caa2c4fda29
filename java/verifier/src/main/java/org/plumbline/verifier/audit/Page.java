package org.plumbline.verifier.audit;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.plumbline.verifier.audit.Html.code;
import static org.plumbline.verifier.audit.Html.escape;
import static org.plumbline.verifier.audit.MethodView.badge;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.verifier.audit.Audit.Method;
import org.plumbline.verifier.audit.Audit.Status;

/** index.html, which needs no script and no other file to be read. */
final class Page {
  private static final Map<Status, String> MEANINGS =
      Map.of(
          Status.COQ,
          "Coq checked a theorem about the method's bytecode in this jar, with all that it calls."
              + " For a public method, it has the statement that the trusted base lists.",
          Status.KEY,
          "KeY proved the method's JML contract on its source, under the assumptions listed below.",
          Status.TESTED,
          "The tests passed, and executed the method in these very class files. There is no proof.",
          Status.TRUSTED,
          "No theorem. The class-file reader found this member of a record or an enum in its one"
              + " standard form, which stores the components or leaves the work to the JDK. A"
              + " contract with this status describes the JDK.",
          Status.UNCHECKED,
          "There is no proof, and no test executed the method.");

  private static final String CERTIFIED =
      "A mesh, a hull or an overlay is certified once DelaunayCertificates or OverlayCertificates"
          + " has accepted its arrays: it then has what that method's theorem states. Not certified"
          + " are the nesting of rings into polygons, the lines and points of an overlay, the pieces"
          + " of a buffer, and the reading and writing of files.";

  private final Audit audit;
  private final MethodView view;
  private final SideBySide sideBySide;

  /** The public methods of each class, the classes with the most proofs first. */
  private final Map<String, List<Method>> classes = new LinkedHashMap<>();

  Page(Audit audit, UnaryOperator<String> files) {
    this.audit = audit;
    sideBySide = new SideBySide(audit, files);
    view = new MethodView(audit);
    audit.methods().stream()
        .filter(Method::exported)
        .collect(groupingBy(Page::className, TreeMap::new, toList()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByValue(Comparator.comparing(Page::distanceFromProof)))
        .forEach(type -> classes.put(type.getKey(), type.getValue()));
  }

  String html() {
    Map<String, String> sections = new LinkedHashMap<>();
    sections.put("Summary", summary());
    sections.put("Trusted base", trusted());
    sections.put("Public methods", publicMethods());
    sections.put("Supporting proofs", supporting());
    sections.put("Checks and tools", checks());
    sections.values().removeIf(String::isEmpty);

    StringBuilder body = new StringBuilder("<h1>Plumbline audit</h1>\n");
    body.append(
        "<p>"
            + code(audit.jar().name())
            + "<br>SHA-256 "
            + code(audit.jar().sha256())
            + "</p>\n<nav>");
    sections.keySet().forEach(title -> body.append(anchor(title) + " "));
    body.append("<a href=\"audit.json\">audit.json</a></nav>\n");
    sections.forEach((title, html) -> body.append(heading("h2", title)).append(html));
    return Html.document("Plumbline audit", body.toString());
  }

  private String summary() {
    Stream<List<String>> core =
        classes.entrySet().stream()
            .map(
                type ->
                    List.of(
                        anchor(type.getKey()),
                        tally(type.getValue().stream()),
                        tally(stages(type.getValue()))));
    Stream<List<String>> others =
        audit.libraries().stream()
            .map(
                library ->
                    List.of(
                        code(library.name()),
                        badge(library.status()),
                        "<span class=\"note\">tests executed %d of its %d public methods</span>"
                            .formatted(library.executedByTests(), library.publicMethods())));
    Stream<List<String>> legend =
        audit.methods().stream()
            .flatMap(
                m ->
                    Stream.concat(
                        Stream.of(m.status()),
                        audit.contracts().stream().map(Audit.Contract::status)))
            .distinct()
            .sorted()
            .map(status -> List.of(badge(status), escape(MEANINGS.get(status))));
    return Html.table(
            List.of("Class or jar", "Public methods", "Their stages"), Stream.concat(core, others))
        + "<p>The theorems assume that "
        + escape(Covered.ASSUMPTIONS)
        + ".</p>\n"
        + "<p>"
        + escape(CERTIFIED)
        + "</p>\n"
        + Html.table(List.of("Status", "Meaning"), legend)
        + sideBySide.html();
  }

  private String trusted() {
    Stream<List<String>> parts =
        audit.trusted().stream()
            .map(
                part ->
                    List.of(
                        escape(part.part()),
                        escape(part.reason()),
                        part.files().stream()
                            .map(path -> Html.link(path, 1, path.replaceFirst("^java/.*/", "")))
                            .collect(joining("<br>"))));
    return Html.table(List.of("Part", "Why, and how far", "Files"), parts)
        + "<p>The generator, Gappa and javac are not trusted for a theorem: Coq checks what they"
        + " produce. The theorems use these axioms and no others:</p>\n"
        + audit.theorems().stream()
            .flatMap(theorem -> theorem.axioms().stream())
            .distinct()
            .sorted()
            .map(axiom -> "<li>" + code(axiom) + "</li>")
            .collect(joining("", "<ul>", "</ul>\n"));
  }

  private String publicMethods() {
    StringBuilder html = new StringBuilder();
    html.append(
            "<p>Open a method for its theorems and stages. Statements are as Coq printed them, and their words")
        .append(" link to their definitions. ⊕, ⊖ and ⊗ are Java's rounded operations.</p>\n");
    classes.forEach(
        (name, methods) -> {
          html.append(heading("h3", name));
          methods.stream()
              .sorted(Comparator.comparing(Method::status))
              .forEach(method -> html.append(view.method(method)));
        });
    return html.toString();
  }

  private String supporting() {
    List<String> shown = audit.methods().stream().flatMap(m -> m.stages().stream()).toList();
    return group(
            "Other proved methods",
            audit.methods().stream()
                .filter(m -> !m.exported() && !shown.contains(m.id()))
                .map(view::method))
        + group(
            "Theorems that name no method",
            audit.theorems().stream().filter(t -> t.methods().isEmpty()).map(MethodView::theorem))
        + group(
            "Contracts that KeY assumes",
            audit.contracts().stream()
                .filter(contract -> contract.status() != Status.KEY)
                .map(
                    c ->
                        Html.details(
                            code(c.method())
                                + "<span class=\"status\">"
                                + badge(c.status())
                                + "</span>",
                            MethodView.contract(c))))
        + group(
            "Lemmas that KeY assumes and Coq proves",
            audit.lemmas().stream()
                .map(
                    lemma ->
                        "<h4>%s in %s: theorem %s</h4><pre>%s</pre>\n"
                            .formatted(
                                code(lemma.name()),
                                Html.fileLink(lemma.source(), 1),
                                code(lemma.theorem()),
                                escape(lemma.text()))));
  }

  private String checks() {
    return Html.table(
            List.of("Check", "Result"),
            audit.checks().stream()
                .map(check -> List.of(escape(check.name()), escape(check.result()))))
        + Html.table(
            List.of("Tool", "Version"),
            audit.tools().entrySet().stream()
                .map(tool -> List.of(escape(tool.getKey()), escape(tool.getValue()))));
  }

  private static String group(String title, Stream<String> items) {
    List<String> list = items.toList();
    return list.isEmpty()
        ? ""
        : Html.details(title + " (" + list.size() + ")", String.join("", list));
  }

  private Stream<Method> stages(List<Method> methods) {
    List<String> ids = methods.stream().flatMap(method -> method.stages().stream()).toList();
    return audit.methods().stream().filter(method -> ids.contains(method.id()));
  }

  private static String tally(Stream<Method> methods) {
    return methods.collect(groupingBy(Method::status, TreeMap::new, counting())).entrySet().stream()
        .map(count -> badge(count.getKey(), count.getValue() + " " + count.getKey().label))
        .collect(joining());
  }

  private static long distanceFromProof(List<Method> methods) {
    return -methods.stream()
        .mapToLong(m -> (m.status() == Status.COQ ? 1000 : 0) + m.stages().size())
        .sum();
  }

  private static String className(Method method) {
    return method
        .id()
        .replaceFirst("\\.[^.]*\\(.*", "")
        .replaceFirst(".*\\.", "")
        .replace('$', '.');
  }

  private static String heading(String tag, String title) {
    return "<%s id=\"%s\">%s</%1$s>\n"
        .formatted(tag, escape(title.replace(' ', '-')), escape(title));
  }

  private static String anchor(String title) {
    return "<a href=\"#%s\">%s</a>".formatted(escape(title.replace(' ', '-')), escape(title));
  }
}
