package org.plumbline.verifier.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;
import org.plumbline.verifier.audit.Audit.Constant;
import org.plumbline.verifier.audit.Audit.Contract;
import org.plumbline.verifier.audit.Audit.Lemma;
import org.plumbline.verifier.audit.Audit.Method;
import org.plumbline.verifier.audit.Audit.Status;
import org.plumbline.verifier.audit.Audit.Theorem;

/** The report of a miniature checkout, in which package api is exported and inner is not. */
class AuditTest {
  private static final String THEOREMS =
      """
      (* Generated from formulas/f.formula by hand. *)
      (** Not about a theorem. *)
      Lemma helper : True.
      (** Right <always>,
          & so on. *)
      Theorem whole : ...
      Theorem part : ... Proof. apply (Stage.sound formula). Qed.
      Theorem impostor : ... Proof. (* Not by sound. *) apply (exact formula). Qed.
      """;
  private static final String STAGE =
      """
      Lemma unit_error : ... Proof. exact E.l1. Qed.
      Lemma in_range : ... Proof. exact R.l1. Qed.
      Definition formula := Build unit_error in_range.
      Lemma sound f : ...
      Proof. apply (error_certificate f). Qed.
      Lemma exact f : ...
      Proof. apply (poly f). Qed.
      """;
  private static final String REPORT =
      """
      T.whole
           : forall x : double,
             x < x -> finite Api_proved
      T.part
           : finite Stage_sign "Api_wrapper"
      T.impostor
           : finite T.Api_forgotten
      Axioms:
      Classical_Prop.classic : forall P : Prop, P
      Long.name
        : True
      """;

  private final Map<String, ClassNode> classes = new TreeMap<>();
  private List<Contract> contracts =
      List.of(
          new Contract(
              "api.Api.contracted", Status.KEY, "ensures a < b;", "coq/Trusted/Statements.v", null),
          new Contract(
              "api.Api.wrapper", Status.TESTED, "ensures true;", "coq/Trusted/Statements.v", null));
  private List<Lemma> lemmas = List.of();
  private Map<String, String> claims =
      Map.of("Api_proved", "forall x : double, x < x -> finite Api_proved");

  @TempDir Path root;

  @BeforeEach
  void writeCheckout() {
    ClassNode module = new ClassNode();
    module.visitModule("m", 0, null).visitExport("api", 0);
    classes.put("module-info", module);
    method("api/Api", "proved", "inner/Stage.sign");
    method("api/Api", "wrapper", "inner/Stage.sign", "inner/Loop.run");
    method("api/Api", "contracted");
    method("api/Api", "forgotten");
    method("inner/Loop", "run");
    method("inner/Stage", "sign").visitLdcInsn(0.75);
    classes.get("inner/Stage").visitField(Opcodes.ACC_STATIC, "DELTA", "D", null, 0.75);
    write(
        "java/core/src/main/java/inner/Stage.java",
        "/** A bound. */\n static final double DELTA = 0.75;");

    write("coq/Generated/Theorems/T.v", THEOREMS);
    write("build/proofs/Theorems/T.v", THEOREMS);
    write("build/proofs/Reports/T.txt", REPORT);
    write(
        "build/proofs/Bytecode/T.v",
        "Definition Stage_sign\n"
            + "Definition Api_proved\n"
            + "Definition Api_wrapper\n"
            + "Definition Api_forgotten\n");
    write("coq/Trusted/Statements.v", "\nDefinition finite\n");
    write("build/coq/Trusted/Statements.v", "");
    write("coq/Theory/Stage.v", STAGE);
    write("build/coq/Theory/Stage.v", STAGE);
    write("gappa-proofs/E.g", "");
    write(
        "build/proofs/dependencies.mk",
        "build/proofs/Theorems/T.vo x.glob: build/proofs/Bytecode/T.vo"
            + " build/coq/Trusted/Statements.vo build/coq/Theory/Stage.vo\n"
            + "build/coq/Theory/Stage.vo y.glob: build/coq/Certificates/E.vo"
            + " build/coq/Certificates/R.vo\n");
    for (String file : List.of("formulas/f.formula", "build/coq/Certificates/E.v")) {
      write(file, "<script>");
    }
    for (String type : List.of("api/Api", "inner/Loop")) {
      write("java/core/src/main/java/" + type + ".java", "");
    }
  }

  @Test
  void eachStatusIsEarnedByTheMethodItself() {
    Map<String, Status> statuses = new TreeMap<>();
    audit().methods().forEach(method -> statuses.put(method.id(), method.status()));
    assertEquals(
        Map.of(
            "api.Api.proved()V", Status.COQ,
            "api.Api.contracted()V", Status.KEY,
            "api.Api.wrapper()V", Status.TESTED,
            "api.Api.forgotten()V", Status.UNCHECKED,
            "inner.Stage.sign()V", Status.COQ,
            "inner.Loop.run()V", Status.UNCHECKED),
        statuses);
    assertEquals(List.of("inner.Stage.sign()V", "inner.Loop.run()V"), find("wrapper").stages());
  }

  @Test
  void aTheoremOfAnotherFormProvesNoPublicMethod() {
    claims = Map.of("Api_proved", "forall x : double, finite Api_proved");
    assertEquals(Status.UNCHECKED, find("proved").status());
    claims = Map.of();
    assertEquals(Status.UNCHECKED, find("proved").status());
  }

  @Test
  void linksOnlyTheCertificatesThatAProofUses() {
    Theorems theorems = new Theorems(root, new JarCode(classes));
    assertEquals(
        List.of(
            List.of("formulas/f.formula"),
            List.of("formulas/f.formula", "gappa-proofs/E.g", "build/coq/Certificates/E.v"),
            List.of("formulas/f.formula")),
        theorems.all().stream()
            .map(theorem -> theorems.evidence(theorem).stream().map(Audit.Link::path).toList())
            .toList());
  }

  @Test
  void readsTheoremsAsCoqPrintedThem() {
    Theorem whole = audit().theorems().get(0);
    assertEquals("Right <always>, & so on.", whole.summary());
    assertEquals("forall x : double,\nx < x -> finite Api_proved", whole.statement());
    assertEquals(6, whole.source().line());
    assertEquals(2, whole.definitions().get("finite").line());
    assertEquals(List.of("Classical_Prop.classic", "Long.name"), whole.axioms());
    assertEquals("", audit().theorems().get(1).summary());
  }

  @Test
  void takesConstantsFromTheBytecode() {
    assertEquals(
        List.of(new Constant("DELTA", "0.75", "3 * 2^-2", "A bound.")), find("sign").constants());
  }

  @Test
  void refusesResultsThatAreMissingOrStale() {
    write("build/proofs/Reports/T.txt", REPORT.replace("T.part", "T.other"));
    assertRejected("no statement of T.part", this::audit);
    write("coq/Generated/Theorems/T.v", THEOREMS + "Theorem more");
    assertRejected("has changed", this::audit);
    write("build/x.ok", "drift    REJECTED  x");
    assertRejected("no check that passed", () -> Findings.passed(root.resolve("build/x.ok")));
  }

  @Test
  void refusesNamesThatFitTwoMethods() {
    method("other/Api", "proved");
    assertRejected("Api_proved could be any of", this::audit);
  }

  @Test
  void refusesBrokenPromises() {
    Covered nothing = new Covered(claims, new JarCode(classes), List.of());
    assertRejected("no theorem states:\n  forall x", () -> Promises.checkClaims(nothing));
    assertRejected("no claim covers api.Api.wrapper", () -> Promises.checkPublicMethods(audit()));
    Promises.checkAssumptions(audit());
    lemmas = List.of(new Lemma("l", "", "coq/Trusted/Statements.v", "T.absent"));
    assertRejected("T.absent, which Coq has not proved", () -> Promises.checkAssumptions(audit()));
    lemmas = List.of();
    contracts =
        List.of(new Contract("api.Api.proved", Status.COQ, "", "coq/Trusted/Statements.v", null));
    assertRejected("which Coq has not proved", () -> Promises.checkAssumptions(audit()));
  }

  @Test
  void everyLinkLeadsSomewhereAndTextStaysText() {
    Path folder = root.resolve("report");
    AuditCommand.write(audit(), root, folder);
    for (Path page : Host.files(folder, ".html")) {
      String html = Host.read(page);
      assertFalse(html.contains("<script") || html.contains("<always>") || html.contains("a < b"));
      for (MatchResult link :
          Pattern.compile("href=\"([^\"#]*)#?([^\"]*)").matcher(html).results().toList()) {
        String target =
            link.group(1).isEmpty() ? html : Host.read(page.resolveSibling(link.group(1)));
        assertTrue(
            link.group(2).isEmpty()
                || target.replace("\"", "").contains("id=" + link.group(2) + ">"),
            link.group());
      }
    }
  }

  @Test
  void keepsTheFieldsOfVersionOne() {
    AuditCommand.write(audit(), root, root.resolve("report"));
    JsonObject json =
        JsonParser.parseString(Host.read(root.resolve("report/audit.json"))).getAsJsonObject();
    assertEquals(1, json.get("version").getAsInt());
    assertFields(
        json,
        "format version jar tools checks methods theorems contracts lemmas libraries trusted"
            + " files");
    JsonObject method = json.getAsJsonArray("methods").get(0).getAsJsonObject();
    assertFields(method, "id signature exported status stages theorems constants links");
    assertEquals("coq", method.get("status").getAsString());
    assertFields(
        json.getAsJsonArray("theorems").get(0).getAsJsonObject(),
        "name summary statement source methods definitions axioms");
  }

  private static void assertFields(JsonObject json, String names) {
    assertTrue(json.keySet().containsAll(Set.of(names.split(" ", -1))), json.keySet().toString());
  }

  private static void assertRejected(String reason, Runnable action) {
    String message = assertThrows(Rejection.class, action::run).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private Method find(String name) {
    return audit().methods().stream().filter(m -> m.id().contains(name)).findFirst().orElseThrow();
  }

  private Audit audit() {
    JarCode code = new JarCode(classes);
    Theorems theorems = new Theorems(root, code);
    Coverage coverage =
        new Coverage(Map.of("api.Api.wrapper()V", true, "api.Api.forgotten()V", false));
    Covered covered = new Covered(claims, code, theorems.all());
    List<Method> methods =
        new Methods(root, code, theorems, covered, contracts, coverage, new Listings(root)).all();
    Map<String, String> files = new TreeMap<>();
    Audit audit =
        new Audit(
            Audit.FORMAT,
            Audit.VERSION,
            new Audit.Jar("a.jar", "00"),
            Map.of(),
            List.of(),
            methods,
            theorems.all(),
            contracts,
            lemmas,
            List.of(),
            List.of(),
            files);
    Findings.linkedFiles(audit).forEach(path -> files.put(path, "00"));
    return audit;
  }

  private MethodVisitor method(String owner, String name, String... callees) {
    ClassNode type = classes.computeIfAbsent(owner, unused -> new ClassNode());
    type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, owner, null, "java/lang/Object", null);
    MethodVisitor code =
        type.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, name, "()V", null, null);
    for (String callee : callees) {
      String[] parts = callee.split("\\.", -1);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, parts[0], parts[1], "()V", false);
    }
    return code;
  }

  private void write(String path, String text) {
    Host.write(root.resolve(path), text);
  }
}
