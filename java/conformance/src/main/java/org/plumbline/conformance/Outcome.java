package org.plumbline.conformance;

import java.util.List;

/**
 * What became of one case.
 *
 * @param text what was checked, how it differs or what is wrong
 */
record Outcome(State state, String text) {
  enum State {
    PASSED,
    /** Not the stored answer, but right by the exact oracle. */
    DIFFERS,
    FAILED
  }

  static List<String> texts(List<Outcome> outcomes, State state) {
    return outcomes.stream().filter(one -> one.state == state).map(Outcome::text).toList();
  }
}
