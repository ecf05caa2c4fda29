package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.io.terminal.Progress;
import org.plumbline.io.terminal.Terminal;

class MainTest {
  @Test
  void describesItself() {
    assertTrue(plumbline("", "--version").output().matches("plumbline \\d+\\.\\d+\\.\\d+\\S*\\R"));
    for (String command : List.of("eval", "delaunay", "hull", "check", "generate")) {
      assertTrue(plumbline("", "--help").output().contains(command));
      assertTrue(
          plumbline("", command, "--help").output().startsWith("Usage: plumbline " + command));
    }
  }

  @Test
  void explainsMisuse() {
    plumbline("").assertRefused("Usage:");
    plumbline("", "delauney").assertRefused("delaunay");
    plumbline("", "eval").assertRefused("OP");
    plumbline("", "hull", "--colour").assertRefused("plumbline hull --help");
  }

  @Test
  void namesFilesThatCannotBeRead(@TempDir Path folder) {
    plumbline("", "hull", folder.resolve("absent")).assertRefused("absent: No such file");
    plumbline("", "hull", "").assertRefused("empty");
    plumbline("", "hull", "a\0b").assertRefused("not a file name");
    plumbline("", "eval", "orient2d", folder).assertRefused("cannot read " + folder);
  }

  @Test
  void reportsAFullDiskButNotAClosedPipe() {
    String full = "No space left on device";
    runWithFailingOutput(full, "eval", "circumcenter2d").assertRefused(full);
    runWithFailingOutput(full, "--help").assertRefused(full);
    assertEquals(new Run(141, "", ""), runWithFailingOutput("Broken pipe", "eval", "orient2d"));
  }

  private static Run runWithFailingOutput(String fault, String... args) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(fault);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ByteArrayInputStream in = new ByteArrayInputStream("0 0 1 0 0 1\n".getBytes(UTF_8));
    return new Run(Main.run(new Terminal(in, out, err, false), args), "", err.toString(UTF_8));
  }

  @Test
  void saysHowToGetMoreMemory() {
    Run.of("", terminal -> Main.reportingFaults(terminal, () -> new long[Integer.MAX_VALUE].length))
        .assertRefused("-Xmx");
  }

  @Test
  void progressIsWipedBeforeAMessageAndAtTheEnd() {
    StringWriter screen = new StringWriter();
    Progress progress = new Progress(new PrintWriter(screen), false);
    progress.begin("triangulating", 200);
    progress.reach(50);
    progress.show();
    progress.printAbove("note");
    progress.show();
    progress.end();
    progress.show();
    String shownAndWiped = "triangulating 25% \\(\\d+ s\\)\r +\r";
    assertTrue(screen.toString().matches(shownAndWiped + "note\\R" + shownAndWiped), "" + screen);
  }
}
