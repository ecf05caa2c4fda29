package org.plumbline.verifier.key;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.key.Claim.Kind;

/** What KeY is given from a checkout: the core's sources, jml-specs, and the listed claims. */
final class Project {
  static final String STUBS = "jml-specs/key";
  private static final String DOUBLES = "spec.Doubles";
  private static final String ASSUMED = "jml-specs/generated/assumed/";
  private static final String WRITTEN = "java/core/src/main/java";
  private static final List<String> CORE = List.of(WRITTEN, "java/core/src/generated/java");
  private static final List<String> SPECS = List.of("jml-specs/written", "jml-specs/generated");
  private static final String RUNNER = "java/verifier/src/main/java/org/plumbline/verifier/key";

  /** The ways to make KeY assume something that its proofs would not show as an assumption. */
  private static final Pattern HIDDEN_ASSUMPTION =
      Pattern.compile("\\w+_free\\b|\\\\dl_\\w+|\\b(axiom|invariant|represents|diverges)\\b");

  private final Path root;
  private final Map<String, Claim> claims = new LinkedHashMap<>();
  private final Map<String, SourceFile> files = new TreeMap<>();
  private final Map<String, List<SourceFile>> mentions = new HashMap<>();
  private final Map<String, String> theoremFiles;
  private final List<String> filters;
  private final String toolDigest;

  Project(Path root) {
    this.root = root;
    this.theoremFiles = CoqBuild.theoremFiles(root);
    for (Path list : Host.files(root.resolve("jml-specs"), ".txt")) {
      for (String line : Host.read(list).lines().toList()) {
        if (!line.isBlank() && !line.startsWith("#")) {
          Claim claim = Claim.parse(line);
          if (claims.put(claim.subject(), claim) != null) {
            throw new Rejection(claim.subject() + " is listed twice");
          }
        }
      }
    }
    CORE.forEach(folder -> read(folder, ".java"));
    SPECS.forEach(folder -> read(folder, ".jml"));
    filters = files.values().stream().flatMap(Filters::of).toList();
    files.replaceAll((name, file) -> hasProofs(file) ? file.loadable() : file);
    List<String> tools = new ArrayList<>(List.of(Prover.version()));
    for (String folder : List.of(STUBS, RUNNER)) {
      for (Path file : Host.files(root.resolve(folder), "")) {
        tools.add(Host.read(file));
      }
    }
    toolDigest = digest(tools);
  }

  Path root() {
    return root;
  }

  List<Claim> claims() {
    return List.copyOf(claims.values());
  }

  /** The filters of the core, each a method with its class. */
  List<String> filters() {
    return filters;
  }

  boolean lists(String subject) {
    return claims.containsKey(subject);
  }

  boolean lists(Kind kind, String subject) {
    return lists(subject) && claims.get(subject).kind() == kind;
  }

  /** Whether KeY reads the bodies of the class's methods, or only their contracts. */
  boolean hasProofs(SourceFile file) {
    return claims().stream()
        .anyMatch(c -> c.kind() == Kind.PROVES && c.owner().equals(file.name()));
  }

  SourceFile fileOf(Claim claim) {
    SourceFile file = files.get(claim.owner());
    if (file == null) {
      throw new Rejection("missing obligation: there is no class for " + claim.subject());
    }
    return file;
  }

  /** The files of the claims, and all that KeY needs with them. */
  List<SourceFile> neededFor(Collection<Claim> roots) {
    Map<String, SourceFile> found = new TreeMap<>();
    Deque<SourceFile> pending = new ArrayDeque<>(roots.stream().map(this::fileOf).toList());
    // The stubs of the JDK speak of it.
    Optional.ofNullable(files.get(DOUBLES)).ifPresent(pending::add);
    while (!pending.isEmpty()) {
      SourceFile file = pending.pop();
      if (found.put(file.name(), file) == null) {
        pending.addAll(mentions.computeIfAbsent(file.name(), name -> mentionedBy(file)));
      }
    }
    return List.copyOf(found.values());
  }

  /** Changes whenever anything does on which the proof of the claim can depend. */
  String fingerprint(Claim claim) {
    Stream<String> texts = neededFor(List.of(claim)).stream().map(SourceFile::text);
    return digest(Stream.concat(Stream.of(toolDigest, claim.toString()), texts).toList());
  }

  /** Refuses an assumption without its Coq theorem, and JML that KeY would not see or check. */
  void checkAssumptions() {
    for (Claim claim : claims()) {
      for (String theorem : claim.theorems()) {
        if (!isStated(theorem)) {
          throw new Rejection(
              claim.subject() + " rests on " + theorem + ", which no file of theorems states");
        }
      }
      if (claim.kind() == Kind.ASSUMES && fileOf(claim).path().startsWith(WRITTEN)) {
        checkAsGenerated(claim);
      }
    }
    List<SourceFile> loaded = neededFor(claims().stream().filter(Claim::hasContract).toList());
    for (SourceFile file : files.values()) {
      String jml = file.annotations().replace("heap_free", "");
      if (!isSpecification(file) && !jml.isEmpty() && !loaded.contains(file)) {
        throw new Rejection("unexpected obligation: no method of " + file.path() + " is listed");
      }
      Matcher hidden = HIDDEN_ASSUMPTION.matcher(jml);
      if (!file.name().equals(DOUBLES) && hidden.find()) {
        throw new Rejection("unlisted assumption: " + hidden.group() + " in " + file.path());
      }
    }
  }

  static boolean isSpecification(SourceFile file) {
    return file.path().endsWith(".jml");
  }

  /** An assumed contract says what its theorem says only if the generator printed both. */
  private void checkAsGenerated(Claim claim) {
    String path = ASSUMED + claim.subject() + ".contract";
    if (!Files.exists(root.resolve(path))) {
      throw new Rejection("unlisted assumption: the generator writes no " + path);
    }
    String generated = Host.read(root.resolve(path)).replaceFirst("^//.*", "");
    if (!withoutLayout(generated).equals(withoutLayout(fileOf(claim).headOf(claim.method())))) {
      throw new Rejection(
          "unlisted assumption: the contract or signature of %s is not that in %s"
              .formatted(claim.subject(), path));
    }
  }

  private static String withoutLayout(String text) {
    return text.strip().replaceAll("\\s+", " ").replace("( ", "(");
  }

  private boolean isStated(String theorem) {
    String[] parts = theorem.split("\\.", 2);
    String file = theoremFiles.get(parts[0]);
    return parts.length == 2
        && file != null
        && Pattern.compile("(?m)^Theorem " + Pattern.quote(parts[1]) + "\\s")
            .matcher(Host.read(root.resolve(file)))
            .find();
  }

  /** Of a class without proofs KeY reads no code, so only its contracts can need anything. */
  private List<SourceFile> mentionedBy(SourceFile file) {
    Set<String> names = file.typeNames();
    boolean readsCode = hasProofs(file);
    return files.values().stream()
        .filter(other -> names.contains(other.simpleName()))
        .filter(other -> isSpecification(other) || (readsCode && isVisible(other, file)))
        .toList();
  }

  private static boolean isVisible(SourceFile other, SourceFile from) {
    return from.text().contains(other.name()) || other.packageName().equals(from.packageName());
  }

  private void read(String folder, String suffix) {
    for (Path file : Host.files(root.resolve(folder), suffix)) {
      String relative = root.resolve(folder).relativize(file).toString().replace('\\', '/');
      String name = relative.substring(0, relative.length() - suffix.length()).replace('/', '.');
      if (suffix.equals(".jml") && !name.startsWith("spec.")) {
        throw new Rejection(file + " is outside a folder spec, where it could shadow a source");
      }
      if (files.put(name, new SourceFile(name, folder + "/" + relative, Host.read(file))) != null) {
        throw new Rejection(name + " is both written and generated");
      }
    }
  }

  private static String digest(List<String> texts) {
    try {
      byte[] bytes = String.join("\0", texts).getBytes(UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
