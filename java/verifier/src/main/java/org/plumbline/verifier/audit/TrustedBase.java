package org.plumbline.verifier.audit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.audit.Audit.Trusted;

/** What a reader must believe in order to believe the theorems. */
final class TrustedBase {
  private static final String READER =
      "java/generator/src/main/java/org/plumbline/generator/bytecode";
  private static final String KEY = "java/verifier/src/main/java/org/plumbline/verifier/key/";
  private static final String AUDIT = "java/verifier/src/main/java/org/plumbline/verifier/audit/";
  private static final String JML = "coq/Trusted/Jml.v";

  private TrustedBase() {}

  static List<Trusted> of(Path root) {
    Predicate<String> isModel = path -> path.startsWith("coq/Trusted/Jvm/");
    return List.of(
        new Trusted(
            "The specifications",
            "They say what is proved. Read them: no tool can tell whether they say what you need.",
            files(root, "coq", isModel.or(JML::equals).negate().and(Theorems::isVocabulary))),
        new Trusted(
            "The claims",
            "The statement that each public method's theorem must have, and the rule by which a"
                + " method then counts as proved.",
            List.of(Claims.FILE, AUDIT + "Claims.java", AUDIT + "Covered.java")),
        new Trusted(
            "The model of the JVM, Math and BigInteger",
            "It is compared with this JVM on hard inputs. It takes stack and heap to be large"
                + " enough, and no BigInteger to reach 2^31 bits.",
            files(root, "coq", isModel.and(Theorems::isVocabulary))),
        new Trusted(
            "The class-file reader, and ASM",
            "It turns one instruction into one instruction of the model, and accepts only the"
                + " listed forms of class. It compares each member of a record or an enum with"
                + " its form, so javac is not trusted for those either.",
            files(root, READER, path -> true)),
        new Trusted(
            "Coq, its axioms, and the scripts that run it",
            "The kernel with its virtual machine, Flocq's definition of IEEE-754, and the axioms of"
                + " classical real numbers.",
            List.of(
                "coq/Trusted/allowed-axioms.txt",
                "coq/proofs.mk",
                "coq/report-theorems",
                "coq/refuse-assumptions")),
        new Trusted(
            "For the JML contracts only: KeY and javac",
            "KeY reads source code, so its results also rest on its rules and on the compiler. No"
                + " theorem does.",
            List.of()),
        new Trusted(
            "For the JML contracts only: what Plumbline adds to KeY",
            "Our own rules for the equality of doubles, unary minus, Math.abs, Math.rint and casts"
                + " between integers and doubles, our stubs of the JDK, two classes that replace"
                + " how KeY turns a definition into a rule, and one that speeds up its parser.",
            Stream.concat(
                    files(root, "jml-specs/key", path -> true).stream(),
                    Stream.of(
                        KEY + "StatelessDefinition.java",
                        KEY + "Definitions.java",
                        KEY + "QuickParsing.java"))
                .toList()),
        new Trusted(
            "For the JML contracts only: the words of the lemmas",
            "Each lemma and assumed contract must mean in JML what its theorem means in Coq. No"
                + " prover compares the two texts.",
            Stream.concat(
                    files(root, "jml-specs/written/spec", path -> true).stream(), Stream.of(JML))
                .toList()),
        new Trusted(
            "Your JVM and processor",
            "They must follow the Java 17 specifications, in compiled code too. So must the JDK's"
                + " ObjectMethods and Enum, to which records and enums leave their other methods.",
            List.of()));
  }

  private static List<String> files(Path root, String folder, Predicate<String> wanted) {
    return Host.files(root.resolve(folder), "").stream()
        .map(file -> root.relativize(file).toString())
        .filter(wanted)
        .toList();
  }
}
