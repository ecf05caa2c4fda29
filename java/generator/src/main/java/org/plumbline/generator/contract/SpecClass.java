package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.generator.coq.Terms;

/** A specification class, which is written twice: in JML for KeY, and in Coq with its proofs. */
final class SpecClass {
  final String name;

  /** Each comes after those that it uses. */
  final List<Definition> definitions = new ArrayList<>();

  final List<Lemma> lemmas = new ArrayList<>();
  private final String meaning;
  private final String imports;

  /** The imports are the modules of Coq that it needs. */
  SpecClass(String name, String meaning, String imports) {
    this.name = name;
    this.meaning = meaning;
    this.imports = imports;
  }

  Definition define(String member, String comment, List<Term> parameters, Term body) {
    Definition definition = new Definition(name, member, comment, parameters, body);
    definitions.add(definition);
    return definition;
  }

  Lemma lemma(String member, String comment, List<Term> parameters, Term body, String proof) {
    Lemma lemma = new Lemma(new Definition(name, member, comment, parameters, body), proof);
    lemmas.add(lemma);
    return lemma;
  }

  /** A member that is defined by now. */
  Definition get(String member) {
    return members().filter(each -> each.name().equals(member)).findFirst().orElseThrow();
  }

  Term call(String member, Term... arguments) {
    return get(member).call(arguments);
  }

  Term call(String member, List<Term> arguments) {
    return get(member).call(arguments);
  }

  /** The two files by path. Each opens with the header as a comment. */
  Map<String, String> files(String header, String moreProofs) {
    String jml =
        """
        // %s
        package spec;

        /**
         * %s
         *
         * <p>coq/Generated/Contracts/%s.v has the same definitions%s.
         */
        public %sfinal class %3$s {
        %s}
        """
            .formatted(
                header,
                meaning,
                name,
                lemmas.isEmpty() ? "" : ", and proves each lemma for all arguments",
                hasLongs() ? "/*@ spec_java_math @*/ " : "",
                members().map(Definition::jml).collect(joining("\n")));
    String coq =
        """
        (* %s *)

        (** The definitions of jml-specs/generated/spec/%s.jml, and the proofs of its lemmas. *)

        From Coq Require Import List Reals.
        From Plumbline Require Import %s.
        Import ListNotations.
        Local Open Scope Z_scope.

        %s%s
        %s\
        """
            .formatted(
                header,
                name,
                imports,
                members().map(Definition::coq).collect(joining("\n")),
                moreProofs,
                lemmas.stream().map(Lemma::coq).collect(joining("\n")));
    return Map.of(
        "jml-specs/generated/spec/" + name + ".jml",
        jml,
        "coq/Generated/Contracts/" + name + ".v",
        Terms.wrapped(coq));
  }

  /** Operations on longs wrap, as they do in the text for Coq, only if the class says so. */
  private boolean hasLongs() {
    return members()
        .flatMap(member -> member.parameters().stream())
        .anyMatch(parameter -> parameter.sort() == Term.Sort.LONG);
  }

  private Stream<Definition> members() {
    return Stream.concat(definitions.stream(), lemmas.stream().map(Lemma::statement));
  }
}
