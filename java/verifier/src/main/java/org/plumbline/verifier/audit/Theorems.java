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

  private final Path root;
  private final JarCode code;
  private final String out;
  private final CoqBuild build;
  private final Map<String, Map<String, Integer>> definitionLines = new HashMap<>();
  private final Evidence evidence;
  private final List<Theorem> all = new ArrayList<>();

  /** Every theorem, as checked against the jar that was built here. */
  Theorems(Path root, JarCode code) {
    this(root, code, CoqBuild.OUT, List.of());
  }

  /** The theorems of these modules, or of all if none is named, as checked in the folder out. */
  Theorems(Path root, JarCode code, String out, List<String> modules) {
    this.root = root;
    this.code = code;
    this.out = out;
    this.build = new CoqBuild(root, out);
    this.evidence = new Evidence(root, build);
    CoqBuild.theoremFiles(root)
        .forEach(
            (module, path) -> {
              if (modules.isEmpty() || modules.contains(module)) {
                read(module, path);
              }
            });
  }

  List<Theorem> all() {
    return all;
  }

  List<Theorem> about(JarMethod method) {
    return all.stream().filter(theorem -> theorem.methods().contains(method.id())).toList();
  }

  /** The formula of a theorem, and the Gappa scripts and certificates that its proof uses. */
  List<Link> evidence(Theorem theorem) {
    String[] name = theorem.name().split("\\.", -1);
    return evidence.of(out + "/Theorems/" + name[0] + ".v", name[1]);
  }

  /** The names in Coq of the methods in its statement. */
  static List<String> methodsNamedBy(Theorem theorem) {
    return methodsAmong(theorem.definitions());
  }

  private static List<String> methodsAmong(Map<String, Link> definitions) {
    return definitions.keySet().stream()
        .filter(word -> definitions.get(word).kind().equals(BYTECODE))
        .toList();
  }

  static boolean usesTrustedWordsOnly(Theorem theorem) {
    return theorem.definitions().values().stream().noneMatch(link -> link.kind().equals(AUXILIARY));
  }

  /** Whether a file of coq/ gives meaning to statements, and so is trusted. */
  static boolean isVocabulary(String path) {
    return path.startsWith("coq/Trusted/") && path.endsWith(".v");
  }

  private void read(String module, String path) {
    String source = Host.read(root.resolve(path));
    if (!source.equals(Host.read(root.resolve(out + "/Theorems/" + module + ".v")))) {
      throw new Rejection(path + " has changed since Coq checked it");
    }
    String[] report =
        Host.read(root.resolve(out + "/Reports/" + module + ".txt"))
            .split("(?m)^(Axioms:|Closed under the global context)\n", -1);
    List<String> axioms = AXIOM.matcher(report[1]).results().map(r -> r.group(1)).sorted().toList();
    List<String> loaded = List.copyOf(build.closure(module));

    for (MatchResult declared : DECLARATION.matcher(source).results().toList()) {
      String name = module + "." + declared.group(2);
      String summary = declared.group(1) == null ? "" : declared.group(1).replaceAll("\\s+", " ");
      String statement = statement(report[0], name);
      Map<String, Link> definitions = definitions(statement, loaded);
      List<String> methods =
          methodsAmong(definitions).stream()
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
}
