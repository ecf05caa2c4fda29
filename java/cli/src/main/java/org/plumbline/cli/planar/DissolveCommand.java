package org.plumbline.cli.planar;

import static org.plumbline.io.terminal.Failure.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.Loaded;
import org.plumbline.io.layer.Geometries;
import org.plumbline.io.layer.Heading;
import org.plumbline.io.layer.Row;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.layer.Values;
import org.plumbline.io.terminal.Failure;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The union of each group of rows. */
@Command(
    name = "dissolve",
    description = {
      "Unite the rows that have the same value in a field.",
      "Neighbors in the result share their vertices. A field is kept if no group has two values in it."
    })
public final class DissolveCommand extends CertifiableCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
  private Path file = Source.STANDARD_INPUT;

  @Option(
      names = "--by",
      paramLabel = "FIELD",
      description =
          "The field that groups the rows; repeat it for several. Default: all are one group.")
  private List<String> by = List.of();

  public DissolveCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> files() {
    return List.of(file);
  }

  @Override
  void run() throws IOException {
    Loaded layer = load(file, row -> {});
    requireCertifiable(List.of(layer));
    List<String> names = layer.fieldNames();
    List<String> keys =
        layer.rows().isEmpty()
            ? List.of()
            : by.stream().map(name -> field(layer, names, name)).toList();
    Map<List<Object>, List<Row>> byKey = new LinkedHashMap<>();
    for (Row row : layer.rows()) {
      List<Object> key = keys.stream().map(name -> Values.key(row.values().get(name))).toList();
      byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    List<List<Row>> groups = List.copyOf(byKey.values());
    List<String> kept = names.stream().filter(name -> isUniform(name, groups)).toList();
    noteLosses(layer, names.stream().filter(name -> !kept.contains(name)).toList());

    // As one feature, a group costs nothing where its members overlap deep inside it.
    List<Geometry> features = groups.stream().map(DissolveCommand::collection).toList();
    List<Geometry> unions = unite(features);
    List<Row> rows = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      Map<String, Object> values = new LinkedHashMap<>();
      Row first = groups.get(group).get(0);
      kept.forEach(name -> values.put(name, first.values().get(name)));
      boolean hasGeometry = features.get(group).getNumGeometries() > 0;
      rows.add(new Row(null, values, hasGeometry ? unions.get(group) : null, 0));
    }
    Heading heading = new Heading();
    kept.forEach(name -> heading.adopt(layer.heading(), name, name));
    write(heading, rows, operands(List.of(layer)));
  }

  private List<Geometry> unite(List<Geometry> features) {
    if (certifies() && !features.isEmpty()) {
      return accepted(operations().certifyDissolve(features));
    }
    List<Integer> numbers = IntStream.range(0, features.size()).boxed().toList();
    return List.copyOf(operations().layers(List.of(features)).dissolve(0, numbers).values());
  }

  private void noteLosses(Loaded layer, List<String> lost) {
    if (!lost.isEmpty() || layer.hasIds()) {
      terminal.note(
          "these differ within a group, and are left out: "
              + (layer.hasIds() ? "the ids" + (lost.isEmpty() ? "" : ", ") : "")
              + Survey.list(lost));
    }
  }

  private static String field(Loaded layer, List<String> names, String wanted) {
    return names.contains(wanted)
        ? wanted
        : names.stream()
            .filter(wanted::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new Failure(
                        layer.file()
                            + ": there is no field "
                            + quote(wanted)
                            + (names.isEmpty()
                                ? ", nor any other"
                                : "; it has " + Survey.list(names))));
  }

  private static boolean isUniform(String field, Collection<List<Row>> groups) {
    return groups.stream()
        .allMatch(
            group ->
                group.stream()
                        .map(row -> Values.key(row.values().get(field)))
                        .distinct()
                        .limit(2)
                        .count()
                    == 1);
  }

  private static Geometry collection(List<Row> group) {
    return Geometries.collection(
        group.stream().map(Row::geometry).filter(Objects::nonNull).toList());
  }
}
