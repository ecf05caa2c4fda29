package org.plumbline.verifier.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.verifier.Rejection;

class TrialsTest {
  private static final Path CHECKOUT = Path.of("../..");

  @Test
  void probesUseTheWholeModelAndRepeat(@TempDir Path folder) throws IOException {
    Trials probes = Trials.ofProbes(folder);
    assertEquals(List.of(), ModelCommand.unprobed(CHECKOUT, probes.definitions()));
    assertEquals(
        List.of("LMulHigh"),
        ModelCommand.unprobed(CHECKOUT, probes.definitions().replace("LMulHigh", "")));
    assertTrue(probes.caseCount() > 3000);
    assertEquals(queries(probes), queries(Trials.ofProbes(folder)));
  }

  @Test
  void passesOnlyIfCoqListsThePlantedErrorAlone() throws NoSuchMethodException {
    Trial trial =
        new Trial(
            Math.class.getMethod("floorMod", long.class, long.class),
            "m",
            List.of(List.of(-7L, 2L), List.of(1L, 0L)));
    assertEquals(
        """
        Eval vm_compute in disagreements m 0 (
          Observed (Long (-7) :: Long (2) :: nil) (Returned (Long (1))) ::
          Observed (Long (1) :: Long (0) :: nil) (Stuck) ::
          Observed (Long (-7) :: Long (2) :: nil) (Returned (Long (0))) :: nil).
        """,
        trial.query());
    Trials trials = new Trials("T", "", List.of(trial));
    trials.judge("     = 2 :: nil\n     : list Z\n");
    assertRejects(trials, "= [0; 2]\n : list Z", "the model differs: m(-7, 2) is 1 on this JVM");
    assertRejects(trials, "= nil\n : list Z", "a wrong result of m went unnoticed");
    assertRejects(trials, "", "Coq answered 0 of 1 trials");
  }

  private static List<String> queries(Trials trials) {
    return trials.trials().stream().map(Trial::query).toList();
  }

  private static void assertRejects(Trials trials, String output, String message) {
    assertEquals(message, assertThrows(Rejection.class, () -> trials.judge(output)).getMessage());
  }
}
