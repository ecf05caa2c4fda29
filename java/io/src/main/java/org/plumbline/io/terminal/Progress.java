package org.plumbline.io.terminal;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;

/** One line on the terminal that says what a long run is doing. Short runs show nothing. */
public final class Progress {
  private static final long QUIET_MILLIS = 1000;
  private static final long REFRESH_MILLIS = 200;

  private final PrintWriter err;
  private final boolean enabled;
  private final long startNanos = System.nanoTime();
  private Timer timer;
  private String phase;
  private long total;
  private volatile long done;
  private int shownLength;

  public Progress(PrintWriter err, boolean enabled) {
    this.err = err;
    this.enabled = enabled;
  }

  /** Starts a phase of {@code total} steps, or of an unknown number if that is 0. */
  public synchronized void begin(String phase, long total) {
    this.phase = phase;
    this.total = total;
    done = 0;
    if (enabled && timer == null) {
      timer = new Timer("progress", true);
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show();
            }
          },
          QUIET_MILLIS,
          REFRESH_MILLIS);
    }
  }

  public void reach(long steps) {
    done = steps;
  }

  public synchronized void show() {
    if (phase != null) {
      String amount = total > 0 ? " " + 100 * done / total + "%" : done > 0 ? " " + done : "";
      long seconds = (System.nanoTime() - startNanos) / 1_000_000_000;
      replaceLine(phase + amount + " (" + seconds + " s)");
    }
  }

  public synchronized void printAbove(String line) {
    replaceLine("");
    err.println(line);
  }

  /** Wipes the line. */
  public synchronized void end() {
    phase = null;
    replaceLine("");
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }

  private void replaceLine(String text) {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
    }
    err.print(text);
    err.flush();
    shownLength = text.length();
  }
}
