package org.plumbline.verifier.key;

import java.util.List;
import java.util.Locale;
import org.plumbline.verifier.Rejection;

/**
 * One line of a list of obligations in jml-specs.
 *
 * @param subject a method with its class, such as org.plumbline.filter.Sign.ofNonZero
 * @param inlines whether the proof runs the bodies of callees, and leaves operations on longs as
 *     they are
 * @param hidden the model methods, or their classes, whose definitions the proof does without
 * @param theorems the Coq theorems that back an assumption, each as Module.name
 */
record Claim(
    Kind kind, String subject, boolean inlines, List<String> hidden, List<String> theorems) {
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
    boolean inlines = kind == Kind.PROVES && words.indexOf("inlining") == 2;
    List<String> rest = words.subList(inlines ? 3 : 2, words.size());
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
        ? new Claim(kind, subject, inlines, rest.stream().skip(1).toList(), List.of())
        : new Claim(kind, subject, false, List.of(), rest);
  }

  /** The qualified name of the method's class. */
  String owner() {
    return subject.substring(0, subject.lastIndexOf('.'));
  }

  String method() {
    return subject.substring(subject.lastIndexOf('.') + 1);
  }

  /** The same claim about another method of its class. */
  Claim about(String method) {
    return new Claim(kind, owner() + "." + method, inlines, hidden, theorems);
  }

  boolean hasContract() {
    return kind == Kind.PROVES || kind == Kind.ASSUMES;
  }
}
