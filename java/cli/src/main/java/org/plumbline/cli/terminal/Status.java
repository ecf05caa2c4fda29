package org.plumbline.cli.terminal;

/** The exit statuses. */
public final class Status {
  public static final int SUCCESS = 0;
  public static final int CHECK_FAILED = 1;
  public static final int TROUBLE = 2;

  /** What a shell reports for a program that SIGPIPE ended. */
  public static final int CLOSED_PIPE = 141;

  private Status() {}
}
