package org.plumbline.cli.option;

import java.util.List;
import org.plumbline.io.table.Columns;
import picocli.CommandLine.Option;

/** The option {@code --columns}. */
public final class ColumnsOption {
  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description = "Read only these columns: numbers from 1, or names from the header row.")
  private List<String> chosen = List.of();

  public Columns value() {
    return Columns.of(chosen.toArray(String[]::new));
  }
}
