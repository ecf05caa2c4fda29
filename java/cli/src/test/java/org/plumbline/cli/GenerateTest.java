package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateTest {
  private static final String FORMULA =
      "# Café.\npredicate left\npoints p, q\naxes x\nsign\tqx - px\n";

  @TempDir Path folder;

  @Test
  void readsWhatNotepadSaves() throws IOException {
    String saved = Character.toString(0xFEFF) + FORMULA.replace("\n", "\r\n");
    Path formula = Files.writeString(folder.resolve("my formula.txt"), saved, UTF_16LE);
    Path output = folder.resolve("a b/c");
    plumbline("", "generate", formula, "--output", output, "--package", "a.b").output();
    assertEquals(FORMULA, Files.readString(output.resolve("left.formula")));
    String source = Files.readString(output.resolve("src/a/b/LeftPredicate.java"));
    assertTrue(source.contains("package a.b;") && source.contains("Caf&#233;."), source);
    assertTrue(source.contains("spec.LeftPredicate.exactSign(px, qx)"), source);
    assertTrue(Files.exists(output.resolve("jml-specs/generated/spec/LeftPredicate.jml")));
    assertTrue(Files.exists(output.resolve("coq/Trusted/Jvm/Values.v")));
  }

  @Test
  void faultInTheFormulaWritesNothing() {
    Path output = folder.resolve("out");
    plumbline(FORMULA.replace("qx - px", "qx*qy - px"), "generate", "-", "-o", output)
        .assertRefused("standard input, line 5, column 9: 'qy' is not defined");
    plumbline("", "generate", folder.resolve("none"), "-o", output).assertRefused("No such file");
    plumbline("#\n".repeat(99_999), "generate", "-", "-o", output).assertRefused("limit of 20000");
    assertFalse(Files.exists(output));
  }

  @Test
  void overwritesNothing() throws IOException {
    Path mine = Files.writeString(folder.resolve("Makefile"), "mine");
    plumbline(FORMULA, "generate", "-", "-o", folder).assertRefused("it is not empty");
    plumbline(FORMULA, "generate", "-", "-o", mine).assertRefused("it is not a directory");
    plumbline(FORMULA, "generate", "-", "-o", mine.resolve("a")).assertRefused("not a directory");
    assertEquals("mine", Files.readString(mine));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "a..b", "../a", "a.int", "a$b", "1a", "java.mine", "sun.nio.ch"})
  void refusesPackage(String name) {
    plumbline(FORMULA, "generate", "-", "-o", folder, "--package", name).assertRefused("package");
  }
}
