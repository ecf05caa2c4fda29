package org.plumbline.verifier.key;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.Rejection;

/** Each way in which the check must fail, on a checkout with one small class. */
class CheckTest {
  private static final String SOURCE = "java/core/src/main/java/org/plumbline/Small.java";
  private static final String LIST = "jml-specs/written/obligations/small.txt";
  private static final String SMALL =
      """
      package org.plumbline;

      public final class Small {
        /*@
          public normal_behavior
            requires a < 100;
            ensures \\result > a;
        @*/
        public static int next(int a) {
          return a + 1;
        }

        public static int other(int a) {
          return a == 0 ? a : next(a);
        }
      }
      """;

  @TempDir private Path root;

  @BeforeAll
  static void keepKeyOutOfTheHomeFolder() {
    System.setProperty("user.home", Path.of("target/key-home").toAbsolutePath().toString());
  }

  @BeforeEach
  void createCheckout() {
    Path repository = Path.of("../..");
    for (Path stub : Host.files(repository.resolve(Project.STUBS), "")) {
      write(repository.relativize(stub).toString(), Host.read(stub));
    }
    String doubles = "jml-specs/written/spec/Doubles.jml";
    write(doubles, Host.read(repository.resolve(doubles)));
    write(SOURCE, SMALL);
    write(LIST, "proves org.plumbline.Small.next\n");
  }

  @Test
  void keepsAProofUntilItsSourceChanges() throws IOException {
    String first = check();
    assertTrue(first.startsWith("key      ok  org.plumbline.Small.next"), first);
    Path workspace = root.resolve("build/workspace");
    Host.delete(workspace);
    assertEquals(first, check());
    assertFalse(Files.exists(workspace));

    // Without the precondition the sum overflows, which KeY's default semantics would not see.
    write(SOURCE, SMALL.replace("a < 100", "true"));
    assertRejected("open obligations: org.plumbline.Small.next");
  }

  @Test
  void aProofDependsOnGeneratedClassesOfItsPackage() {
    String generated = "java/core/src/generated/java/org/plumbline/Step.java";
    write(SOURCE, SMALL.replace("a + 1", "a + Step.SIZE"));
    List<String> fingerprints = new ArrayList<>();
    for (String size : List.of("1", "0")) {
      write(
          generated, "package org.plumbline; class Step { static final int SIZE = " + size + "; }");
      Project project = new Project(root);
      fingerprints.add(project.fingerprint(project.claims().iterator().next()));
    }
    assertNotEquals(fingerprints.get(0), fingerprints.get(1));
  }

  @Test
  void rejectsAMissingObligation() {
    write(LIST, "proves org.plumbline.Small.next\nproves org.plumbline.Small.other\n");
    assertRejected("missing obligation: KeY finds no contract of org.plumbline.Small.other");
  }

  @Test
  void rejectsAnUnexpectedObligation() {
    write(LIST, "proves org.plumbline.Small.other\n");
    assertRejected("unexpected obligation: the contract of org.plumbline.Small.next");
  }

  @Test
  void rejectsContractsThatKeyWouldNotLoad() {
    write(SOURCE.replace("Small", "Unlisted"), SMALL.replace("Small", "Unlisted"));
    assertRejected("unexpected obligation: no method of");
  }

  @Test
  void rejectsAnAssumeThatNamesNoListedLemma() {
    write(SOURCE, SMALL.replace("return a + 1;", "/*@ assume a < a; @*/\n    return a;"));
    assertRejected("unlisted assumption in org.plumbline.Small.next");
  }

  @Test
  void rejectsAFreeClause() {
    write(SOURCE, SMALL.replace("requires", "requires_free"));
    assertRejected("unlisted assumption: requires_free");
  }

  @Test
  void rejectsAnAssumptionWithoutItsTheorem() {
    write(LIST, "assumes org.plumbline.Small.next\n");
    assertRejected("with its Coq theorem");
    write(LIST, "assumes org.plumbline.Small.next Small.next_correct\n");
    write("coq/Generated/Theorems/Small.v", "Theorem next_correct_sometimes : True.\n");
    assertRejected("rests on Small.next_correct");
  }

  @Test
  void holdsAnAssumedContractToItsGeneratedText() {
    write(LIST, "assumes org.plumbline.Small.next Small.next_correct\n");
    write("coq/Generated/Theorems/Small.v", "Theorem next_correct : True.\n");
    assertRejected("the generator writes no jml-specs/generated/assumed/");

    write(
        "jml-specs/generated/assumed/org.plumbline.Small.next.contract",
        """
        // Generated.
        /*@ public normal_behavior requires a < 100; ensures \\result > a; @*/
        public static int next(
            int a)
        """);
    new Project(root).checkAssumptions();
    write(SOURCE, SMALL.replace("a < 100", "a < 101"));
    assertRejected("the contract or signature of org.plumbline.Small.next");
    write(SOURCE, SMALL.replace("next(int a)", "next(long a)"));
    assertRejected("the contract or signature of org.plumbline.Small.next");
  }

  @Test
  void usesEachCaseOfACalleeWhereItApplies() {
    String cases =
        """
          /*@
            normal_behavior
              requires %s;
              assignable \\nothing;
            also exceptional_behavior
              requires !(%1$s);
              signals_only IllegalArgumentException;
              assignable \\nothing;
          @*/
          static void %s(int a, int b) {
            %s
          }
        """;
    String calls = "check(a, b); check(b, a);";
    write(
        SOURCE,
        "package org.plumbline;\npublic final class Small {\n  static int count;\n"
            + cases.formatted("a > 0", "check", "if (a <= 0) throw new IllegalArgumentException();")
            + cases.formatted("a > 0 && b > 0", "both", calls)
            + cases.formatted("a > 0", "forgetsB", calls)
            + cases.formatted("a > 0 && b > 0", "countsFailures", "if (b <= 0) count++; " + calls)
            + "}\n");
    write(
        LIST,
        """
        proves org.plumbline.Small.check
        proves org.plumbline.Small.both
        proves org.plumbline.Small.forgetsB
        proves org.plumbline.Small.countsFailures
        """);
    assertEquals(
        "open obligations: org.plumbline.Small.forgetsB, org.plumbline.Small.countsFailures",
        assertThrows(Rejection.class, this::check).getMessage());
  }

  @Test
  void rejectsAnAssumeAboutAllDoublesThatNamesNoListedLemma() {
    String assume =
        "/*@ assume (\\forall double x; spec.Doubles.finite(x)); @*/\n    return a + 1;";
    write(SOURCE, SMALL.replace("return a + 1;", assume));
    assertRejected("unlisted assumption in org.plumbline.Small.next: [spec.Doubles.finite]");
  }

  @Test
  void rejectsARecursiveDefinition() {
    write(
        "jml-specs/written/spec/Liar.jml",
        """
        package spec;

        public final class Liar {
          /*@ public static model no_state boolean says(int a) { return !repeats(a); } @*/

          /*@ public static model no_state boolean repeats(int a) { return says(a); } @*/
        }
        """);
    write(SOURCE, SMALL.replace("a < 100", "spec.Liar.says(a)"));
    assertRejected("a recursive definition could be inconsistent");
  }

  @Test
  void mutatesEachArmOfAConditional() {
    Claim claim = Claim.parse("proves org.plumbline.Small.other");
    List<SourceMutant> mutants = SourceMutant.of(claim, new Project(root).fileOf(claim));
    assertEquals(2, mutants.size());
    assertTrue(mutants.get(0).renamed("m").contains("m(int a) {\n    return a == 0 ? -(a) : next"));
    assertTrue(mutants.get(1).text().contains("a : -(next(a));"));
  }

  @Test
  void mutatesABooleanByItsOwnOperators() {
    Claim claim = Claim.parse("proves org.plumbline.Predicates.collinear3d");
    SourceFile file = new Project(Path.of("../..")).fileOf(claim);
    assertEquals(
        List.of("!(sign == 0)", "1 - sign", "1 - collinear3dSlowPath(...)"),
        SourceMutant.of(claim, file).stream().map(SourceMutant::change).toList());
  }

  @Test
  void copiesTheHelpersOfAGridFilterWithIt() {
    Claim claim = Claim.parse("proves org.plumbline.construction.GridFilter.intersection inlining");
    SourceFile file = new Project(Path.of("../..")).fileOf(claim);
    String copy = SourceMutant.careless(claim, file).orElseThrow().renamed("m");
    assertTrue(copy.contains("return mroundFraction("), copy);
    assertTrue(copy.contains("static long mroundFraction("), copy);
    assertTrue(copy.contains("< 0.5 ?"), copy);
  }

  @Test
  void findsEveryKindOfFilterInTheCore() {
    Project project = new Project(Path.of("../.."));
    Filters.requireBounds(project);
    assertEquals(52, project.filters().size());
  }

  @Test
  void rejectsAFilterWithoutABoundForKeyToProve() {
    String bounded =
        SMALL
            .replace("next", "filter")
            .replace("> a;", "> a;\n      ensures S.error(a) <= a;\n      assignable \\nothing;");
    String filter = "org.plumbline.Small.filter";
    write(SOURCE, bounded);
    write(LIST, "proves " + filter + "\n");
    Filters.requireBounds(new Project(root));
    write(LIST, "assumes " + filter + " Small.filter_correct\n");
    assertUnbounded(filter);
    write(LIST, "proves " + filter + "\n");
    write(SOURCE, bounded.replace("S.error(a)", "\\result"));
    assertUnbounded(filter);
    write(SOURCE, SMALL);
    write(SOURCE.replace("Small", "NewFilter"), SMALL.replace("Small", "NewFilter"));
    assertUnbounded("org.plumbline.NewFilter.other");
  }

  @Test
  void leavesTheErrorBoundAloneToCatchItsMutants() {
    Claim claim = Claim.parse("proves org.plumbline.filter.Orient2dFilter.determinant");
    SourceFile file = new Project(Path.of("../..")).fileOf(claim);
    List<SourceMutant> copies = SourceMutant.ofErrorBound(claim, file);
    assertEquals(4, copies.stream().map(SourceMutant::text).distinct().count());
    assertEquals(1, copies.stream().filter(SourceMutant::isControl).count());
    for (SourceMutant copy : copies) {
      assertEquals(copy.text().indexOf("ensures"), copy.text().lastIndexOf("ensures (\\forall"));
      assertFalse(copy.text().contains("rounded"), copy.text());
    }
  }

  @Test
  void aContractIncludesTheClauseThatIsForKeyAlone() {
    String strict = "/*+KEY@ assignable \\strictly_nothing; @*/";
    SourceFile file = new SourceFile("Small", SOURCE, SMALL.replace("@*/", "@*/\n  " + strict));
    assertTrue(file.contractOf("next").startsWith("public normal_behavior"));
    assertTrue(file.contractOf("next").endsWith(strict));
  }

  private String check() throws IOException {
    Project project = new Project(root);
    StringWriter out = new StringWriter();
    new Check(project, root.resolve("build"), new PrintWriter(out)).run(project.claims());
    return out.toString();
  }

  private void assertRejected(String reason) {
    String message = assertThrows(Rejection.class, this::check).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private void assertUnbounded(String filter) {
    Rejection rejection =
        assertThrows(Rejection.class, () -> Filters.requireBounds(new Project(root)));
    assertEquals("no error bound for KeY to prove: " + filter, rejection.getMessage());
  }

  private void write(String path, String text) {
    Host.write(root.resolve(path), text);
  }
}
