package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.plumbline.cli.terminal.Status;
import org.plumbline.io.terminal.Terminal;

/** What a command did, run inside the test's own process. */
public record Run(int status, String out, String err) {
  public static Run plumbline(String input, Object... args) {
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    return of(input, terminal -> Main.run(terminal, words));
  }

  static Run of(String input, ToIntFunction<Terminal> program) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int status = program.applyAsInt(terminal);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a run that must have succeeded. */
  public String output() {
    assertEquals(Status.SUCCESS, status, err);
    return out;
  }

  public void assertRefused(String cause) {
    assertEquals(Status.TROUBLE, status, out);
    assertTrue(err.contains(cause), err);
    assertFalse(err.contains("Exception"), err);
  }
}
