package org.plumbline.conformance;

import java.util.List;
import java.util.Set;

/**
 * What became of one case.
 *
 * @param text what was checked, how it differs or what is wrong; for a skipped case its kind
 */
record Outcome(State state, String text) {
  /** The kinds of cases that the product cannot answer yet. Any other unknown kind fails. */
  static final Set<String> NOT_BUILT = Set.of("buffer");

  enum State {
    PASSED,
    /** Not the stored answer, but right by the exact oracle. */
    DIFFERS,
    FAILED,
    SKIPPED
  }

  static List<String> texts(List<Outcome> outcomes, State state) {
    return outcomes.stream().filter(one -> one.state == state).map(Outcome::text).toList();
  }
}
