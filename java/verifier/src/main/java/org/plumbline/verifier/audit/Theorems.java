package org.plumbline.verifier.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.audit.Audit.Link;
import org.plumbline.verifier.audit.Audit.Theorem;

/**
 * The theorems, as Coq printed them for coq/report-theorems. A theorem is about the methods whose
 * bytecode its statement names.
 */
final class Theorems {
  /** A string, or a name in Coq with any modules before it. */
  static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[A-Za-z_][\\w']*(\\.[A-Za-z_][\\w']*)*");

  static final String BYTECODE = "bytecode in Coq";
  static final String VOCABULARY = "trusted definition";
  static final String AUXILIARY = "definition in a proof file";

  private static final Pattern DECLARATION =
      Pattern.compile(
          "^(?:\\(\\*\\* ((?:(?!\\*\\)).)*+)\\*\\)\\n)?Theorem (\\w+)",
          Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern DEFINITION =
      Pattern.compile("(?:Definition|Fixpoint|Inductive|Notation|Record) (\\w+)");
  private static final Pattern AXIOM = Pattern.compile("^([\\w.']+)\\s+:", Pattern.MULTILINE);
  private static final Pattern FORMULA = Pattern.compile("Generated from (\\S+\\.formula) ");

  private final Path root;
  private final JarCode code;
  private final CoqBuild build;
  private final Map<String, Map<String, Integer>> definitionLines = new HashMap<>();
  private final Map<String, List<Link>> evidence = new HashMap<>();
  private final List<Theorem> all = new ArrayList<>();

  /** Every theorem, as checked against the jar that was built here. */
  Theorems(Path root, JarCode code) {
    this(root, code, CoqBuild.OUT, List.of());
  }

  /** The theorems of these modules, or of all if none is named, as checked in the folder out. */
  Theorems(Path root, JarCode code, String out, List<String> modules) {
    this.root = root;
    this.code = code;
    this.build = new CoqBuild(root, out);
    CoqBuild.theoremFiles(root)
        .forEach(
            (module, path) -> {
              if (modules.isEmpty() || modules.contains(module)) {
                read(out, module, path);
              }
            });
  }

  List<Theorem> all() {
    return all;
  }

  List<Theorem> about(JarMethod method) {
    return all.stream().filter(theorem -> theorem.methods().contains(method.id())).toList();
  }

  /** The formula, Gappa scripts and certificates on which the theorem's file rests. */
  List<Link> evidence(Theorem theorem) {
    return evidence.get(theorem.source().path());
  }

  /** Whether a file of coq/ gives meaning to statements, and so is trusted. */
  static boolean isVocabulary(String path) {
    return path.startsWith("coq/Trusted/") && path.endsWith(".v");
  }

  private void read(String out, String module, String path) {
    String source = Host.read(root.resolve(path));
    if (!source.equals(Host.read(root.resolve(out + "/Theorems/" + module + ".v")))) {
      throw new Rejection(path + " has changed since Coq checked it");
    }
    String[] report =
        Host.read(root.resolve(out + "/Reports/" + module + ".txt"))
            .split("(?m)^(Axioms:|Closed under the global context)\n", -1);
    List<String> axioms = AXIOM.matcher(report[1]).results().map(r -> r.group(1)).sorted().toList();
    List<String> loaded = List.copyOf(build.closure(module));
    evidence.put(path, evidenceOf(loaded));

    for (MatchResult declared : DECLARATION.matcher(source).results().toList()) {
      String name = module + "." + declared.group(2);
      String summary = declared.group(1) == null ? "" : declared.group(1).replaceAll("\\s+", " ");
      String statement = statement(report[0], name);
      Map<String, Link> definitions = definitions(statement, loaded);
      List<String> methods =
          definitions.keySet().stream()
              .filter(word -> definitions.get(word).kind().equals(BYTECODE))
              .flatMap(word -> code.withCoqName(word).stream())
              .map(JarMethod::id)
              .toList();
      int line = (int) source.substring(0, declared.start(2)).lines().count();
      Link link = new Link("theorem", path, line);
      all.add(new Theorem(name, summary.strip(), statement, link, methods, definitions, axioms));
    }
  }

  private static String statement(String report, String name) {
    Matcher printed =
        Pattern.compile("(?m)^@?(?:\\w+\\.)*" + Pattern.quote(name) + "\n     :((?: .*\n)+)")
            .matcher(report);
    if (!printed.find()) {
      throw new Rejection("Coq printed no statement of " + name);
    }
    return ("      " + printed.group(1)).stripTrailing().stripIndent();
  }

  /** Coq printed the names of the bytecode and of the vocabulary bare, and others qualified. */
  private Map<String, Link> definitions(String statement, List<String> loaded) {
    Map<String, Link> found = new LinkedHashMap<>();
    for (String word : WORD.matcher(statement).results().map(MatchResult::group).toList()) {
      int dot = word.lastIndexOf('.');
      for (String file : loaded) {
        if (CoqBuild.isCertificate(file)) {
          continue;
        }
        String path = build.sourceOf(file);
        String kind =
            path.startsWith("build/") ? BYTECODE : isVocabulary(path) ? VOCABULARY : AUXILIARY;
        boolean fits =
            dot < 0
                ? !kind.equals(AUXILIARY)
                : !kind.equals(BYTECODE)
                    && file.endsWith("/" + word.substring(0, dot).replace('.', '/') + ".v");
        Integer line = fits ? definedIn(path).get(word.substring(dot + 1)) : null;
        if (line != null) {
          found.put(word, new Link(kind, path, line));
        }
      }
    }
    return found;
  }

  private Map<String, Integer> definedIn(String path) {
    return definitionLines.computeIfAbsent(
        path,
        unused -> {
          Map<String, Integer> defined = new HashMap<>();
          List<String> lines = Host.read(root.resolve(path)).lines().toList();
          for (int i = 0; i < lines.size(); i++) {
            Matcher definition = DEFINITION.matcher(lines.get(i));
            if (definition.lookingAt()) {
              defined.put(definition.group(1), i + 1);
            }
          }
          return defined;
        });
  }

  private List<Link> evidenceOf(List<String> loaded) {
    List<String> certificates = loaded.stream().filter(CoqBuild::isCertificate).toList();
    List<String> scripts = certificates.stream().map(build::sourceOf).toList();
    List<Link> links = new ArrayList<>();
    scripts.stream()
        .flatMap(script -> FORMULA.matcher(Host.read(root.resolve(script))).results())
        .forEach(formula -> links.add(new Link("formula", formula.group(1), 1)));
    scripts.forEach(script -> links.add(new Link("Gappa script", script, 1)));
    certificates.forEach(file -> links.add(new Link("certificate", file, 1)));
    return links;
  }
}
