package org.plumbline.io;

import static org.plumbline.io.terminal.Failure.quote;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.plumbline.io.layer.Survey;
import org.plumbline.io.terminal.Terminal;
import org.plumbline.io.text.Source;

/** How the user has asked for a command's files to be read. */
public final class Reading {
  private final Terminal terminal;
  private final Charset encoding;
  private final Deque<String> layers;
  private final Set<Integer> classes;

  /**
   * The encoding may be null.
   *
   * @param layers names, of which each file with several layers takes the next
   * @param classes those of a point cloud that are wanted, or none for all
   */
  public Reading(Terminal terminal, Charset encoding, List<String> layers, Set<Integer> classes) {
    this.terminal = terminal;
    this.encoding = encoding;
    this.layers = new ArrayDeque<>(layers);
    this.classes = classes;
  }

  /** With no options. */
  public Reading(Terminal terminal) {
    this(terminal, null, List.of(), Set.of());
  }

  Terminal terminal() {
    return terminal;
  }

  Set<Integer> classes() {
    return classes;
  }

  public Source open(Path file) {
    Source source = Source.open(terminal, file);
    source.assumeEncoding(encoding);
    return source;
  }

  /** One of the layers of a file. */
  String choose(Source source, List<String> names) {
    if (names.contains(layers.peek())) {
      return layers.remove();
    } else if (names.size() == 1) {
      if (!layers.isEmpty()) {
        source.note("read its only layer, " + quote(names.get(0)));
      }
      return names.get(0);
    }
    throw source.failure(
        names.isEmpty()
            ? "it has no layer of features"
            : (layers.isEmpty()
                    ? "it has several layers"
                    : "it has no layer " + quote(layers.peek()))
                + "; choose with --layer among "
                + Survey.list(names));
  }
}
