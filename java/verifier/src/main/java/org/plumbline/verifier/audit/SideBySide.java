package org.plumbline.verifier.audit;

import static java.util.stream.Collectors.joining;
import static org.plumbline.verifier.audit.Html.code;
import static org.plumbline.verifier.audit.Html.escape;
import static org.plumbline.verifier.audit.MethodView.badge;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.verifier.audit.Audit.Contract;
import org.plumbline.verifier.audit.Audit.Link;
import org.plumbline.verifier.audit.Audit.Method;
import org.plumbline.verifier.audit.Audit.Status;

/**
 * Shows each predicate's JML, Gappa and Coq in three columns.
 *
 * @param files gives the text of a file of the report
 */
record SideBySide(Audit audit, UnaryOperator<String> files) {
  private static final String PREDICATES = "org.plumbline.Predicates.";

  String html() {
    String rows =
        audit.methods().stream()
            .filter(method -> method.exported() && method.id().startsWith(PREDICATES))
            .map(this::predicate)
            .collect(joining());
    return rows.isEmpty()
        ? ""
        : "<h3>Each predicate: JML, Gappa and Coq</h3>\n<p>Gappa bounds the rounding error of the"
            + " formula. Coq checks that, and proves the bytecode exact. KeY checks the bound and"
            + " the sign as contracts on the source.</p>\n"
            + rows.replaceFirst("<details>", "<details open>");
  }

  private String predicate(Method method) {
    String name = method.id().substring(PREDICATES.length(), method.id().indexOf('('));
    // The class of the filter whose delta comes from Gappa.
    String filter = "." + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Filter.";
    List<Contract> contracts =
        Stream.of(filter, PREDICATES + name + "(")
            .flatMap(
                part -> audit.contracts().stream().filter(c -> (c.method() + "(").contains(part)))
            .toList();
    List<Link> scripts =
        method.links().stream().filter(link -> link.kind().equals("Gappa script")).toList();
    List<String> names =
        Stream.concat(
                method.theorems().stream(),
                audit.methods().stream()
                    .filter(stage -> stage.id().contains(filter))
                    .flatMap(stage -> stage.theorems().stream()))
            .toList();
    // A theorem of another file only names the predicate, to equate a method with it.
    String module = filter.substring(1).replace("Filter.", ".");
    String theorems =
        names.stream()
            .filter(theorem -> theorem.startsWith(module))
            .flatMap(theorem -> audit.theorems().stream().filter(t -> t.name().equals(theorem)))
            .map(MethodView::theorem)
            .collect(joining());
    long closed = contracts.stream().filter(contract -> contract.status() == Status.KEY).count();
    return Html.details(
        code(name)
            + "<span class=\"status\">"
            + (closed == 0 ? "" : badge(Status.KEY, "JML: " + closed + " contracts proved by KeY"))
            + (scripts.isEmpty()
                ? ""
                : badge(Status.COQ, "Gappa: " + scripts.size() + " bounds checked by Coq"))
            + badge(method.status(), "Bytecode: " + method.status().label)
            + "</span>",
        "<div class=\"columns\">"
            + column("JML", contracts.stream().map(this::contract).collect(joining()))
            + column("Gappa", scripts.stream().map(this::script).collect(joining()))
            + column("Coq", theorems)
            + "</div>\n");
  }

  private String contract(Contract contract) {
    return "<h4>%s %s</h4><pre>%s</pre>\n"
        .formatted(
            Html.link(contract.source(), 1, contract.method().replaceFirst(".*\\.(?=[A-Z])", "")),
            badge(contract.status()),
            escape(contract.text()));
  }

  private String script(Link script) {
    return "<h4>%s</h4><pre>%s</pre>\n"
        .formatted(Html.fileLink(script.path(), 1), escape(files.apply(script.path())));
  }

  private static String column(String title, String html) {
    return "<section><h3>" + title + "</h3>" + html + "</section>";
  }
}
