package org.plumbline.verifier.key;

import java.util.List;
import java.util.Locale;
import org.plumbline.verifier.Rejection;

/**
 * One line of a list of obligations in jml-specs.
 *
 * @param subject a method with its class, such as org.plumbline.filter.Sign.ofNonZero
 * @param hidden the model methods whose definitions the proof does without
 * @param theorems the Coq theorems that back an assumption, each as Module.name
 */
record Claim(Kind kind, String subject, List<String> hidden, List<String> theorems) {
  /** The first word of the line. */
  enum Kind {
    /** KeY must close every case of the contract. */
    PROVES,
    /** KeY may use the contract, which Coq proves of the bytecode. */
    ASSUMES,
    /** An assume statement may name the model method, which Coq proves for all arguments. */
    LEMMA,
    /** KeY may use what its stub says of the JDK method. */
    LIBRARY
  }

  static Claim parse(String line) {
    List<String> words = List.of(line.strip().split("\\s+", -1));
    if (words.size() < 2 || !words.get(0).matches("proves|assumes|lemma|library")) {
      throw new Rejection("expected proves, assumes, lemma or library and a method: " + line);
    }
    Kind kind = Kind.valueOf(words.get(0).toUpperCase(Locale.ROOT));
    String subject = words.get(1);
    List<String> rest = words.subList(2, words.size());
    boolean isWellFormed =
        switch (kind) {
          case PROVES -> rest.isEmpty() || rest.get(0).equals("hiding");
          case ASSUMES -> !rest.isEmpty();
          case LEMMA -> !rest.isEmpty() && subject.startsWith("spec.");
          case LIBRARY -> rest.isEmpty() && subject.startsWith("java.");
        };
    if (!isWellFormed || !subject.contains(".")) {
      throw new Rejection("not in the form that docs/jml.md gives, with its Coq theorem: " + line);
    }
    return kind == Kind.PROVES
        ? new Claim(kind, subject, rest.stream().skip(1).toList(), List.of())
        : new Claim(kind, subject, List.of(), rest);
  }

  /** The qualified name of the method's class. */
  String owner() {
    return subject.substring(0, subject.lastIndexOf('.'));
  }

  String method() {
    return subject.substring(subject.lastIndexOf('.') + 1);
  }

  boolean hasContract() {
    return kind == Kind.PROVES || kind == Kind.ASSUMES;
  }
}
