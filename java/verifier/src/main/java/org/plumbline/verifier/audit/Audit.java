package org.plumbline.verifier.audit;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;

/**
 * The report, field for field as audit.json holds it. docs/audit-format.md is the promise: fields
 * may be added, and any other change needs a new {@link #VERSION}.
 */
record Audit(
    String format,
    int version,
    Jar jar,
    Map<String, String> tools,
    List<Check> checks,
    List<Method> methods,
    List<Theorem> theorems,
    List<Contract> contracts,
    List<Lemma> lemmas,
    List<Library> libraries,
    List<Trusted> trusted,
    Map<String, String> files) {
  static final String FORMAT = "plumbline-audit";
  static final int VERSION = 1;

  /** Strongest first. */
  enum Status {
    @SerializedName("coq")
    COQ("proved by Coq"),
    @SerializedName("key")
    KEY("proved by KeY"),
    @SerializedName("tested")
    TESTED("tested only"),
    @SerializedName("trusted")
    TRUSTED("trusted"),
    @SerializedName("unchecked")
    UNCHECKED("unchecked");

    final String label;

    Status(String label) {
      this.label = label;
    }
  }

  record Jar(String name, String sha256) {}

  record Check(String name, String result) {}

  record Method(
      String id,
      String signature,
      boolean exported,
      Status status,
      List<String> stages,
      List<String> theorems,
      List<Constant> constants,
      List<Link> links) {}

  /** The name and the meaning are null where the source gives none. */
  record Constant(String name, String value, String exact, String meaning) {}

  record Link(String kind, String path, int line) {}

  record Theorem(
      String name,
      String summary,
      String statement,
      Link source,
      List<String> methods,
      Map<String, Link> definitions,
      List<String> axioms) {}

  /** A JML contract. Its status says why it holds; KeY assumed it unless that is KEY. */
  record Contract(String method, Status status, String text, String source, String theorem) {}

  record Lemma(String name, String text, String source, String theorem) {}

  record Library(String name, Status status, int publicMethods, int executedByTests) {}

  record Trusted(String part, String reason, List<String> files) {}
}
