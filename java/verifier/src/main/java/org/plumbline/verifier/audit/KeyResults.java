package org.plumbline.verifier.audit;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.verifier.Host;
import org.plumbline.verifier.audit.Audit.Contract;
import org.plumbline.verifier.audit.Audit.Lemma;
import org.plumbline.verifier.audit.Audit.Status;

/** What the KeY run leaves once every obligation is closed. */
record KeyResults(Map<String, String> tools, List<Entry> contracts, List<Lemma> lemmas) {
  record Entry(String method, String status, String text, String source, String theorem) {
    Contract contract() {
      Status reason =
          status.equals("proved") ? Status.KEY : Status.valueOf(status.toUpperCase(Locale.ROOT));
      return new Contract(method, reason, text, source, theorem);
    }
  }

  static KeyResults read(Path root) {
    Path file = root.resolve("build/key/results.json");
    return Files.exists(file)
        ? new Gson().fromJson(Host.read(file), KeyResults.class)
        : new KeyResults(Map.of(), List.of(), List.of());
  }
}
