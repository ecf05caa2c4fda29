package org.plumbline.io.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A fault that the user can put right. The message is all that the user sees. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED_LENGTH = 40;
  private static final int MAX_MESSAGE_LENGTH = 200;

  public Failure(String message) {
    super(message);
  }

  /** The failure of an action such as "read points.csv", in the operating system's words. */
  public static Failure cannot(String action, IOException cause) {
    return new Failure("cannot " + action + ": " + reason(cause));
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (cause instanceof FileSystemException fault && fault.getReason() != null) {
      return fault.getReason();
    }
    return cause.getMessage();
  }

  /** Text from a file as it may appear in a message: short, and with no terminal escapes. */
  public static String quote(String text) {
    String shown =
        text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** A library's message, which may repeat any amount of a file's text. */
  public static String printable(String text) {
    String shown =
        text.length() > MAX_MESSAGE_LENGTH ? text.substring(0, MAX_MESSAGE_LENGTH) + "..." : text;
    return shown.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }

  /** A count with its noun: "1 column", "2 columns". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
