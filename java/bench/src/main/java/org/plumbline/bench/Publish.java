package org.plumbline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Copies the sections that have been measured into the manual, between their markers. */
@Command(name = "publish")
final class Publish implements Callable<Integer> {
  private static final String END = "<!-- end of figures -->";
  private static final Pattern TABLE_WITH_TARGETS =
      Pattern.compile("(?m)^.*\\| Targets \\|(\\n\\|.*)*");
  private static final Pattern LAST_CELL = Pattern.compile("(?m)(?<=\\|)[^|\\n]*\\|$");

  @Parameters(index = "0", paramLabel = "RESULTS")
  private Path results;

  @Parameters(index = "1", paramLabel = "DOCS")
  private Path docs;

  @Override
  public Integer call() throws IOException {
    Path page = docs.resolve("performance.md");
    String text = Files.readString(page);
    List<String> copied = new ArrayList<>();
    for (Group group : Group.values()) {
      Path section = results.resolve(group.label() + ".md");
      if (Files.exists(section)) {
        text = replace(text, group, Files.readString(section));
        copied.add(group.label());
      }
    }
    if (copied.isEmpty()) {
      System.err.println("There are no results in " + results + ": run `make bench` first.");
      return 1;
    }
    if (copied.contains(Group.PREDICATES.label())) {
      Path images = Files.createDirectories(docs.resolve("images"));
      Files.copy(
          results.resolve(Bench.CHART),
          images.resolve(Bench.CHART),
          StandardCopyOption.REPLACE_EXISTING);
    }
    Files.writeString(page, text);
    System.out.println("Copied into " + page + ": " + String.join(", ", copied));
    return 0;
  }

  static String replace(String page, Group group, String section) {
    String marker = "<!-- figures: " + group.label() + " -->";
    int start = page.indexOf(marker);
    int end = page.indexOf(END, start);
    if (start < 0 || end < 0 || page.substring(start + 1, end).contains("<!-- figures")) {
      throw new IllegalArgumentException("the page lacks " + marker + " followed by " + END);
    }
    String chart =
        group == Group.PREDICATES
            ? "![Times of the four predicates beside their peers](images/" + Bench.CHART + ")\n\n"
            : "";
    return page.substring(0, start)
        + marker
        + "\n"
        + chart
        + withoutTargets(section)
        + page.substring(end);
  }

  /** Our own targets are in the benchmark's output, and of no use to a reader of the manual. */
  private static String withoutTargets(String section) {
    return TABLE_WITH_TARGETS
        .matcher(section.replace(", missed |", " |"))
        .replaceAll(
            table -> Matcher.quoteReplacement(LAST_CELL.matcher(table.group()).replaceAll("")));
  }
}
