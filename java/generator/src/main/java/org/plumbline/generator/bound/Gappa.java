package org.plumbline.generator.bound;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the installed Gappa for a bound. Its answer is not trusted: Coq checks it later. */
final class Gappa {
  private static final Pattern UPPER_END =
      Pattern.compile(", (\\d+)(?:b(-?\\d+))?(?: \\{[^}]*\\})?\\]\\s*$");

  private Gappa() {}

  /** A double no smaller than the upper end of the interval that the script asks for. */
  static double upperBound(String script) throws IOException {
    Process gappa;
    try {
      gappa = new ProcessBuilder("gappa").redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException(
          "gappa, which finds the error bound, is not installed or not on the PATH", e);
    }
    try (OutputStream input = gappa.getOutputStream()) {
      input.write(script.getBytes(UTF_8));
    }
    String answer = new String(gappa.getInputStream().readAllBytes(), UTF_8);
    Matcher upper = UPPER_END.matcher(answer);
    if (!upper.find()) {
      throw new IOException("gappa found no bound: " + answer.strip());
    }
    int exponent = upper.group(2) == null ? 0 : Integer.parseInt(upper.group(2));
    return Math.nextUp(Math.scalb(new BigInteger(upper.group(1)).doubleValue(), exponent));
  }
}
