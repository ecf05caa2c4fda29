package org.plumbline.verifier.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Pieces of HTML. An argument named {@code text} or {@code path} is escaped; others are HTML. */
final class Html {
  private static final String STYLE = style();

  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String code(String text) {
    return "<code>" + escape(text) + "</code>";
  }

  static String link(String path, int line, String text) {
    return "<a href=\"%s%s\">%s</a>"
        .formatted(escape(copyOf(path)), line > 1 ? "#L" + line : "", escape(text));
  }

  /** A link that shows the last part of the path. */
  static String fileLink(String path, int line) {
    return link(path, line, path.substring(path.lastIndexOf('/') + 1));
  }

  static String table(List<String> headings, Stream<List<String>> rows) {
    String head = headings.isEmpty() ? "" : row("th", headings);
    return rows.map(cells -> row("td", cells))
        .collect(joining("", "<table>\n" + head, "</table>\n"));
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + cell + "</" + tag + ">")
        .collect(joining("", "<tr>", "</tr>\n"));
  }

  static String details(String summary, String body) {
    return "<details><summary>" + summary + "</summary><div>\n" + body + "</div></details>\n";
  }

  /** Where the report keeps its copy of a file of the checkout. Browsers show a page in place. */
  static String copyOf(String path) {
    return "files/" + path + ".html";
  }

  /** The copy of a file, with an anchor on each line. */
  static String listing(String path, String digest, String text) {
    StringBuilder body = new StringBuilder();
    body.append(
        "<p><a href=\"" + "../".repeat(path.split("/", -1).length) + "index.html\">Audit</a></p>");
    body.append(
        "<h2>" + escape(path) + "</h2><p class=\"note\">SHA-256 " + code(digest) + "</p>\n");
    body.append("<pre class=\"listing\">");
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      body.append("<span id=L")
          .append(i + 1)
          .append('>')
          .append(escape(lines.get(i)))
          .append("</span>\n");
    }
    return document(path, body + "</pre>\n");
  }

  static String document(String text, String body) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <style>
        %s</style>
        %s</html>
        """
        .formatted(escape(text), STYLE, body);
  }

  private static String style() {
    try (InputStream in = Html.class.getResourceAsStream("audit.css")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
