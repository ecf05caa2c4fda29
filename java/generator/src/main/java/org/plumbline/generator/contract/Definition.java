package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A member of a specification class: a constant if it has no parameters, else a model method.
 *
 * @param owner the simple name of the class in JML and of the module in Coq
 */
record Definition(String owner, String name, String meaning, List<Term> parameters, Term body) {
  /** The name as contracts and the list of obligations have it. */
  String qualifiedName() {
    return "spec." + owner + "." + name;
  }

  /** The definition applied to variables that are named as its parameters are. */
  Term call() {
    return call(parameters);
  }

  Term call(Term... arguments) {
    return call(List.of(arguments));
  }

  Term call(List<Term> arguments) {
    if (arguments.size() != parameters.size()) {
      throw new IllegalArgumentException(name + " does not take " + arguments.size() + " values");
    }
    return parameters.isEmpty()
        ? new Term(body.sort(), Term.Level.ATOM, qualifiedName(), owner + "." + name)
        : Term.call(body.sort(), qualifiedName(), owner + "." + name, arguments);
  }

  String jml() {
    String comment = "  /** " + meaning + " */\n";
    if (parameters.isEmpty()) {
      String type = body.sort() == Term.Sort.INTEGER ? "long" : body.sort().jml;
      // OpenJML fails on a constant of type long whose value is an int.
      String value = type.equals("long") ? body.jml().replaceAll("\\b\\d+\\b", "$0L") : body.jml();
      return comment + "  public static final %s %s = %s;\n".formatted(type, name, value);
    }
    String head =
        parameters.stream()
            .map(parameter -> parameter.sort().jml + " " + parameter.jml())
            .collect(joining(", ", body.sort().jml + " " + name + "(", ") {"));
    String text = body.jml().replace("spec." + owner + ".", "").replace("spec.", "");
    return comment
        + "  /*+KEY@ no_state @*/ /*+OPENJML@ pure heap_free @*/\n  /*@\n"
        + Layout.lines("public static model " + head, 4)
        + Layout.lines("return " + text + ";", 6)
        + "    }\n  @*/\n";
  }

  String coq() {
    return "(** %s *)\nDefinition %s%s : %s :=\n  %s.\n"
        .formatted(meaning, name, binders(parameters), body.sort().coq, local(body.coq()));
  }

  /** Coq text as the definition's own module must have it. */
  String local(String coq) {
    return coq.replace(owner + ".", "");
  }

  /** The variables as Coq binders, each run of one sort in one group, with a space in front. */
  static String binders(List<Term> variables) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < variables.size(); i++) {
      Term.Sort sort = variables.get(i).sort();
      text.append(i == 0 || variables.get(i - 1).sort() != sort ? " (" : " ");
      text.append(variables.get(i).coq());
      if (i + 1 == variables.size() || variables.get(i + 1).sort() != sort) {
        text.append(" : ").append(sort.coq).append(')');
      }
    }
    return text.toString();
  }
}
