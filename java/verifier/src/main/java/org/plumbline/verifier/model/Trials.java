package org.plumbline.verifier.model;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.plumbline.generator.bytecode.ClassFileReader;
import org.plumbline.generator.bytecode.JarClasses;
import org.plumbline.verifier.CoqBuild;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;

/** The trials for one run of Coq, and the text that defines their methods there. */
record Trials(String name, String definitions, List<Trial> trials) {
  private static final Pattern ANSWER = Pattern.compile("= ([^=]*?)\\s+: list Z");
  private static final String SPECIMEN = Type.getInternalName(Specimen.class);
  private static final int PREDICATE_CASES = 12;

  /** One of each kind of coordinates. The public method that calls a stage gets more. */
  private static final int STAGE_CASES = 6;

  private static final int GRID_CASES = 60;
  private static final int ARRAY_CASES = 40;
  private static final int FEWEST_COORDINATES = 6;

  /** Each instruction and library member alone, through a real jar and the real reader. */
  static Trials ofProbes(Path folder) throws IOException {
    Path jar = folder.resolve("probes.jar");
    Host.writeJar(
        jar,
        Map.of(
            Probes.NAME,
            Probes.classFile(),
            Probes.RECORD,
            classFile(Sample.class),
            SPECIMEN,
            classFile(Specimen.class)));
    Map<String, ClassNode> classes = JarClasses.read(jar);
    ClassLoader loader = JarClasses.loader(JarClasses.files(jar));
    List<Trial> trials = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String owner : List.of(Probes.NAME, SPECIMEN)) {
      for (Method probe : methods(loader, owner)) {
        List<Class<?>> types = List.of(probe.getParameterTypes());
        List<List<?>> cases =
            types.stream().anyMatch(Class::isArray)
                ? new Composites(probe).cases(ARRAY_CASES)
                : new HardValues(probe).operands(types);
        trials.add(new Trial(probe, coqName(classes.get(owner), probe), cases));
        names.add(probe.getDeclaringClass().getName() + "." + probe.getName());
      }
    }
    return new Trials("Instructions", ClassFileReader.translate(classes, names), trials);
  }

  /** The whole methods in the listing that a theorem file is about, if their names are wanted. */
  static Trials ofListing(
      Path listing, Map<String, ClassNode> classes, ClassLoader loader, Predicate<String> wanted) {
    String text = Host.read(listing);
    String module = listing.getFileName().toString().replace(".v", "");
    List<Trial> trials = new ArrayList<>();
    for (ClassNode type : classes.values()) {
      if (type.methods.stream()
          .anyMatch(m -> text.contains("Definition " + ClassFileReader.coqName(type, m) + " "))) {
        for (Method method : methods(loader, type.name)) {
          String coqName = coqName(type, method);
          if (text.contains("Definition " + coqName + " ") && wanted.test(coqName)) {
            trials.add(new Trial(method, coqName, points(method)));
          }
        }
      }
    }
    for (Trial trial : trials) {
      if (isForUsers(trial.method()) && !trial.returnsOnce()) {
        throw new Rejection("the model differs: " + trial.coqName() + " never returns on this JVM");
      }
    }
    trials.removeIf(trial -> trial.cases().isEmpty());
    return new Trials(module, "From Plumbline Require Import Bytecode." + module + ".\n", trials);
  }

  private static byte[] classFile(Class<?> type) throws IOException {
    try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
      return in.readAllBytes();
    }
  }

  private static String coqName(ClassNode type, Method method) {
    String signature = method.getName() + Type.getMethodDescriptor(method);
    return type.methods.stream()
        .filter(m -> signature.equals(m.name + m.desc))
        .map(m -> ClassFileReader.coqName(type, m))
        .findFirst()
        .orElseThrow();
  }

  private static List<List<?>> points(Method method) {
    List<Class<?>> types = Arrays.stream(method.getParameterTypes()).distinct().toList();
    int count = method.getParameterCount();
    HardValues values = new HardValues(method);
    // The later stages decode their arguments, and only ever get finite ones.
    boolean finite =
        !method
            .getDeclaringClass()
            .getPackageName()
            .matches("org\\.plumbline(\\.filter|\\.rounded)?");
    if (!Modifier.isStatic(method.getModifiers())
        || count < FEWEST_COORDINATES
        || types.size() > 1) {
      return isForUsers(method) ? new Composites(method).cases(PREDICATE_CASES) : List.of();
    } else if (types.get(0) == double.class) {
      return IntStream.range(0, isForUsers(method) ? PREDICATE_CASES : STAGE_CASES)
          .<List<?>>mapToObj(i -> values.coordinates(count, i, finite))
          .toList();
    } else if (types.get(0) == int.class) {
      // A stage takes an axis first, and a method that returns a whole point does not.
      int skipped = method.getReturnType().isPrimitive() ? 0 : 1;
      return IntStream.range(0, skipped == 0 ? GRID_CASES : PREDICATE_CASES)
          .<List<?>>mapToObj(
              i -> values.gridCoordinates(count + skipped, i).subList(skipped, count + skipped))
          .toList();
    }
    return List.of();
  }

  private static boolean isForUsers(Method method) {
    return method.getDeclaringClass().getPackageName().equals("org.plumbline");
  }

  private static List<Method> methods(ClassLoader loader, String internalName) {
    try {
      Class<?> type = loader.loadClass(internalName.replace('/', '.'));
      return Arrays.stream(type.getDeclaredMethods())
          .filter(m -> Modifier.isPublic(type.getModifiers() & m.getModifiers()))
          .sorted(Comparator.comparing(Method::toString))
          .toList();
    } catch (ClassNotFoundException e) {
      throw new LinkageError(internalName, e);
    }
  }

  int caseCount() {
    return trials.stream().mapToInt(trial -> trial.cases().size()).sum();
  }

  /** Runs the cases in Coq, on the bytecode in the folder {@code out}. */
  void run(Path root, String out, Path folder) {
    Path file = folder.resolve("Compare" + name + ".v");
    Host.write(
        root.resolve(file),
        definitions
            + "From Coq Require Import List String ZArith.\n"
            + "From Plumbline Require Import Jvm.Agreement.\n"
            + "Open Scope Z_scope. Set Printing Depth 100000.\n"
            + trials.stream().map(Trial::query).collect(joining()));
    judge(Host.output(root, CoqBuild.coqc(file, out)));
  }

  /** Fails unless Coq lists the planted wrong result of each trial, and nothing else. */
  void judge(String coqOutput) {
    List<String> answers = ANSWER.matcher(coqOutput).results().map(r -> r.group(1)).toList();
    if (answers.size() != trials.size()) {
      throw new Rejection("Coq answered " + answers.size() + " of " + trials.size() + " trials");
    }
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      List<Integer> listed =
          Pattern.compile("\\d+")
              .matcher(answers.get(i))
              .results()
              .map(r -> Integer.valueOf(r.group()))
              .toList();
      if (!listed.isEmpty() && listed.get(0) < trial.cases().size()) {
        faults.add("the model differs: " + trial.describe(listed.get(0)));
      } else if (!listed.equals(List.of(trial.cases().size()))) {
        faults.add("a wrong result of " + trial.coqName() + " went unnoticed");
      }
    }
    if (!faults.isEmpty()) {
      throw new Rejection(String.join("\n  ", faults));
    }
  }
}
