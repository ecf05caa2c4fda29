package org.plumbline.verifier.audit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.audit.Audit.Trusted;

/** What a reader must believe in order to believe the theorems. */
final class TrustedBase {
  private static final String READER =
      "java/generator/src/main/java/org/plumbline/generator/bytecode";

  private TrustedBase() {}

  static List<Trusted> of(Path root) {
    Predicate<String> isModel = path -> path.startsWith("coq/Jvm/");
    return List.of(
        new Trusted(
            "The specifications",
            "They say what is proved. Read them: no tool can tell whether they say what you need.",
            files(root, "coq", isModel.negate().and(Theorems::isVocabulary))),
        new Trusted(
            "The model of the JVM, Math and BigInteger",
            "It is compared with this JVM on hard inputs. It takes stack and heap to be large"
                + " enough, and no BigInteger to reach 2^31 bits.",
            files(root, "coq", isModel.and(Theorems::isVocabulary))),
        new Trusted(
            "The class-file reader, and ASM",
            "It turns one instruction into one instruction of the model, and refuses the rest.",
            files(root, READER, path -> true)),
        new Trusted(
            "Coq, its axioms, and the scripts that run it",
            "The kernel with its virtual machine, Flocq's definition of IEEE-754, and the axioms of"
                + " classical real numbers.",
            List.of(
                "coq/allowed-axioms.txt",
                "coq/proofs.mk",
                "coq/report-theorems",
                "coq/refuse-assumptions")),
        new Trusted(
            "For the JML contracts only: KeY and javac",
            "KeY reads source code, so its results also rest on its rules, on the compiler, and"
                + " on each lemma meaning in JML what its theorem means in Coq. No theorem does.",
            files(root, "coq", path -> path.endsWith("/Vocabulary.v"))),
        new Trusted(
            "Your JVM and processor",
            "They must follow the Java 17 specifications, in compiled code too.",
            List.of()));
  }

  private static List<String> files(Path root, String folder, Predicate<String> wanted) {
    return Host.files(root.resolve(folder), "").stream()
        .map(file -> root.relativize(file).toString())
        .filter(wanted)
        .toList();
  }
}
