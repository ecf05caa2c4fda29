package org.plumbline.verifier.audit;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.audit.Audit.Link;

/**
 * The Gappa certificates that a proof uses, found by following the names in its script. That its
 * file loads one says nothing: most stages of a predicate are proved without any.
 */
final class Evidence {
  /** A formula carries both its certificates. One is used only where this field is taken out. */
  private static final Map<String, String> CARRIED =
      Map.of("error_certificate", "unit_error", "range_certificate", "in_range");

  private static final Pattern COMMENT = Pattern.compile("(?s)\\(\\*.*?\\*\\)");
  private static final Pattern SENTENCE = Pattern.compile("(?m)^(?=(?!Proof|Qed|Defined)[A-Z#])");
  private static final Pattern DECLARED =
      Pattern.compile("(?:Local )?(?:Theorem|Lemma|Definition|Let|Fixpoint|Ltac) ([\\w']+)");
  private static final Pattern FORMULA = Pattern.compile("Generated from (\\S+\\.formula) ");

  private record Name(String file, String word) {}

  private final Path root;
  private final CoqBuild build;
  private final Map<String, Map<String, Set<String>>> scripts = new HashMap<>();
  private final Map<Name, List<Name>> meanings = new HashMap<>();

  Evidence(Path root, CoqBuild build) {
    this.root = root;
    this.build = build;
  }

  /** For a theorem in a file of build/: the formula that it is about, and what it uses of Gappa. */
  List<Link> of(String file, String theorem) {
    List<Link> links = new ArrayList<>();
    FORMULA
        .matcher(Host.read(root.resolve(file)))
        .results()
        .forEach(formula -> links.add(new Link("formula", formula.group(1), 1)));
    NavigableSet<String> certificates = certificates(new Name(file, theorem));
    certificates.forEach(used -> links.add(new Link("Gappa script", build.sourceOf(used), 1)));
    certificates.forEach(used -> links.add(new Link("certificate", used, 1)));
    return links;
  }

  private NavigableSet<String> certificates(Name theorem) {
    Set<Name> reached = new HashSet<>();
    Set<Name> carried = new HashSet<>();
    Set<String> takenOut = new HashSet<>();
    Deque<Name> pending = new ArrayDeque<>(List.of(theorem));
    while (!pending.isEmpty()) {
      Name next = pending.pop();
      if (reached.add(next)) {
        for (String word : declarations(next.file()).getOrDefault(next.word(), Set.of())) {
          if (CARRIED.containsKey(word)) {
            takenOut.add(CARRIED.get(word));
          }
          boolean isCarried = next.word().equals("formula") && CARRIED.containsValue(word);
          (isCarried ? carried : pending).addAll(meanings(next.file(), word));
        }
      }
      carried.stream()
          .filter(name -> takenOut.contains(name.word()) && !reached.contains(name))
          .forEach(pending::push);
    }
    NavigableSet<String> files = new TreeSet<>();
    reached.stream().map(Name::file).filter(CoqBuild::isCertificate).forEach(files::add);
    return files;
  }

  /** What a word may mean in a file: its own declaration, or else one in a file that it loads. */
  private List<Name> meanings(String file, String word) {
    if (declarations(file).containsKey(word)) {
      return List.of(new Name(file, word));
    }
    return meanings.computeIfAbsent(
        new Name(file, word),
        unused -> {
          int dot = word.lastIndexOf('.');
          String bare = word.substring(dot + 1);
          String ending = dot < 0 ? "" : "/" + word.substring(0, dot).replace('.', '/') + ".v";
          return build.loadedBy(file).stream()
              .filter(other -> other.endsWith(ending))
              .filter(
                  other ->
                      CoqBuild.isCertificate(other)
                          ? dot > 0
                          : declarations(other).containsKey(bare))
              .map(other -> new Name(other, bare))
              .toList();
        });
  }

  private Map<String, Set<String>> declarations(String file) {
    boolean hasNoScript = CoqBuild.isCertificate(file) || file.contains("/Bytecode/");
    return scripts.computeIfAbsent(
        file, unused -> hasNoScript ? Map.of() : parse(Host.read(root.resolve(file))));
  }

  /** The words of each declaration and its proof, which may use a Let above it without its name. */
  private static Map<String, Set<String>> parse(String text) {
    Map<String, Set<String>> declared = new HashMap<>();
    Deque<Set<String>> sections = new ArrayDeque<>(List.of(new HashSet<>()));
    for (String sentence : SENTENCE.split(COMMENT.matcher(text).replaceAll(""), -1)) {
      Matcher name = DECLARED.matcher(sentence);
      if (sentence.startsWith("Section ")) {
        sections.push(new HashSet<>(sections.element()));
      } else if (sentence.startsWith("End ") && sections.size() > 1) {
        sections.pop();
      } else if (name.lookingAt()) {
        Set<String> words = declared.computeIfAbsent(name.group(1), unused -> new HashSet<>());
        words.addAll(sections.element());
        Theorems.WORD.matcher(sentence).results().map(MatchResult::group).forEach(words::add);
        if (sentence.startsWith("Let ")) {
          sections.element().add(name.group(1));
        }
      }
    }
    return declared;
  }
}
