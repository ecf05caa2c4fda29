package org.plumbline.conformance;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.conformance.Outcome.State;
import org.plumbline.io.terminal.Failure;

/** The outcomes of the cases in one file. */
record Report(String file, List<Outcome> outcomes) {
  boolean hasFailed() {
    return !Outcome.texts(outcomes, State.FAILED).isEmpty();
  }

  /** A line for the file, and one for each of its several cases that fails or differs. */
  List<String> lines() {
    String head = (hasFailed() ? "FAIL  " : "ok    ") + file + ": ";
    if (outcomes.size() == 1) {
      return List.of(head + outcomes.get(0).text());
    }
    return Stream.concat(
            Stream.of(head + String.join("; ", counts(outcomes))),
            outcomes.stream()
                .filter(one -> one.state() == State.FAILED || one.state() == State.DIFFERS)
                .map(
                    one ->
                        (one.state() == State.FAILED ? "  wrong    " : "  differs  ") + one.text()))
        .toList();
  }

  /** How many cases there are in each state that occurs. */
  static List<String> counts(List<Outcome> outcomes) {
    return Stream.of(State.values())
        .filter(state -> !Outcome.texts(outcomes, state).isEmpty())
        .map(state -> count(Outcome.texts(outcomes, state), state))
        .toList();
  }

  private static String count(List<String> texts, State state) {
    return Failure.count(texts.size(), "case")
        + switch (state) {
          case PASSED -> " passed";
          case DIFFERS -> " right by the exact oracle, but not as stored";
          case FAILED -> " failed";
        };
  }
}
