package org.plumbline.bench.harness;

import java.util.function.ToDoubleFunction;

/** An upper limit on a figure of a row's first contender. */
public record Target(String text, ToDoubleFunction<Result> figure, double limit, String unit) {
  public static Target within(double ratio, String peer) {
    return new Target(
        "at most " + Figures.number(ratio) + "× " + peer,
        result -> result.subject().nanos() / result.measurements().get(peer).nanos(),
        ratio,
        "×");
  }

  public static Target fasterBy(double factor, String peer) {
    return within(1 / factor, peer);
  }

  /** Rounds to a tenth of a byte, since the harness itself allocates a little in each sample. */
  public static Target bytes(int limit) {
    return new Target(
        limit == 0 ? "no allocation" : "at most " + limit + " B allocated",
        result -> Math.rint(10 * result.subject().bytes()) / 10,
        limit,
        " B");
  }

  public static Target allocatesLessThan(String peer) {
    return new Target(
        "at most the bytes that " + peer + " allocates",
        result -> result.subject().bytes() / result.measurements().get(peer).bytes(),
        1,
        "×");
  }

  public static Target underOneSecond() {
    return new Target("at most 1 s", result -> result.subject().nanos() / 1e9, 1, " s");
  }

  public boolean isMet(Result result) {
    return figure.applyAsDouble(result) <= limit;
  }
}
