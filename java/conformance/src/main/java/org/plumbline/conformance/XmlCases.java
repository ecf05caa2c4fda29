package org.plumbline.conformance;

import static org.plumbline.conformance.PlanarCases.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.conformance.Outcome.State;
import org.plumbline.io.terminal.Failure;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A file in the layout of JTS's XML tests. Each {@code op} element counts as a case. */
final class XmlCases {
  /** For each kind, the names of its operations in lower case. */
  private static final Map<String, String> OPERATIONS =
      Map.of(
          "overlay", "(intersection|union|difference|symdifference)(ng|sr)?",
          "polygonize", "polygonize",
          "relate",
              "relate|contains|coveredby|covers|crosses|disjoint|equalstopo|intersects|overlaps"
                  + "|touches|within",
          "buffer", "buffer|buffermitredjoin",
          "distance", "distance|iswithindistance",
          "validity", "isvalid|issimple");

  private final Element run;

  XmlCases(Path file) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      run = builder.parse(file.toFile()).getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new Failure("it cannot be read as XML: " + e.getMessage());
    }
    require(run.getTagName().equals("run"), "its root is not <run>");
    allowOnly(run, "desc", "case", "precisionModel", "geometryOperation", "resultMatcher");
  }

  /** The outcomes of the cases whose kind is chosen. */
  List<Outcome> check(Predicate<String> isChosen) {
    List<Outcome> outcomes = new ArrayList<>();
    List<Element> groups = children(run, "case");
    require(!groups.isEmpty(), "it has no <case>");
    for (int i = 0; i < groups.size(); i++) {
      Element group = groups.get(i);
      allowOnly(group, "desc", "a", "b", "test");
      require(!children(group, "test").isEmpty(), "case " + (i + 1) + " has no <test>");
      for (Element test : children(group, "test")) {
        allowOnly(test, "desc", "op");
        Element op = only(test, "op");
        String kind = kindOf(op);
        if (isChosen.test(kind)) {
          outcomes.add(check(title(i, group, op), kind, group, op));
        }
      }
    }
    return outcomes;
  }

  private static String nameOf(Element op) {
    return op.getAttribute("name").toLowerCase(Locale.ROOT);
  }

  private static String kindOf(Element op) {
    if (nameOf(op).equals("union") && !op.hasAttribute("arg2")) {
      return "union";
    }
    return OPERATIONS.keySet().stream()
        .filter(kind -> nameOf(op).matches(OPERATIONS.get(kind)))
        .findFirst()
        .orElseThrow(
            () -> new Failure("the operation '" + op.getAttribute("name") + "' is unknown"));
  }

  private static String title(int index, Element group, Element op) {
    String description =
        children(group, "desc").stream()
            .map(desc -> " (" + desc.getTextContent().strip().replaceAll("\\s+", " ") + ")")
            .findFirst()
            .orElse("");
    String call =
        String.join(" ", op.getAttribute("name"), op.getAttribute("arg1"), op.getAttribute("arg2"));
    return "case " + (index + 1) + description + ", " + call.strip();
  }

  private Outcome check(String title, String kind, Element group, Element op) {
    try {
      require(
          children(run, "geometryOperation").stream()
                  .allMatch(
                      named ->
                          kind.equals("relate")
                              && named.getTextContent().strip().equals(RelateCases.PREPARED))
              && children(run, "resultMatcher").stream()
                  .allMatch(
                      named ->
                          kind.equals("buffer")
                              && named.getTextContent().strip().equals(BufferCases.MATCHER)),
          "a <geometryOperation> or <resultMatcher> is unknown for the kind " + kind);
      GeometryFactory factory = new GeometryFactory(precisionModel());
      Geometry a = read(only(group, op.getAttribute("arg1")), factory);
      if (kind.equals("relate")) {
        Geometry b = read(only(group, op.getAttribute("arg2")), factory);
        String answer = op.getTextContent().strip();
        Outcome outcome = RelateCases.check(nameOf(op), a, b, op.getAttribute("arg3"), answer);
        return new Outcome(outcome.state(), title + ": " + outcome.text());
      }
      if (MeasureCases.KINDS.contains(kind)) {
        Outcome outcome = measure(group, op, a);
        return new Outcome(outcome.state(), title + ": " + outcome.text());
      }
      StoredAnswer stored = new StoredAnswer(read(op, factory));
      Outcome outcome =
          switch (kind) {
            case "polygonize" -> stored.polygonize(a);
            case "union" -> stored.union(a);
            case "buffer" ->
                BufferCases.check(
                    a,
                    Double.parseDouble(op.getAttribute("arg2")),
                    nameOf(op).endsWith("join"),
                    stored.stored());
            default ->
                stored.overlay(
                    nameOf(op).replaceFirst("(ng|sr)$", ""),
                    nameOf(op).endsWith("sr") ? onGrid(a, op.getAttribute("arg3")) : a,
                    read(only(group, op.getAttribute("arg2")), factory));
          };
      return new Outcome(outcome.state(), title + ": " + outcome.text());
    } catch (Failure | IllegalArgumentException | IllegalStateException e) {
      return new Outcome(State.FAILED, title + ": " + e.getMessage());
    }
  }

  private static Outcome measure(Element group, Element op, Geometry a) {
    String stored = op.getTextContent().strip();
    if (kindOf(op).equals("validity")) {
      return MeasureCases.check(nameOf(op), a, stored);
    }
    Geometry b = read(only(group, op.getAttribute("arg2")), a.getFactory());
    return MeasureCases.check(nameOf(op), a, b, op.getAttribute("arg3"), stored);
  }

  private PrecisionModel precisionModel() {
    if (children(run, "precisionModel").isEmpty()) {
      return new PrecisionModel();
    }
    Element model = only(run, "precisionModel");
    if (model.hasAttribute("scale")) {
      return new PrecisionModel(Double.parseDouble(model.getAttribute("scale")));
    }
    require(
        model.getAttribute("type").equalsIgnoreCase("floating"), "its precision model is unknown");
    return new PrecisionModel();
  }

  /** A copy does not round, so the operation sees the coordinates as they are written. */
  private static Geometry onGrid(Geometry geometry, String scale) {
    return new GeometryFactory(new PrecisionModel(Double.parseDouble(scale)))
        .createGeometry(geometry);
  }

  private static Geometry read(Element element, GeometryFactory factory) {
    String text = element.getTextContent().strip();
    try {
      return text.matches("[\\p{XDigit}\\s]+")
          ? new WKBReader(factory).read(WKBReader.hexToBytes(text.replaceAll("\\s", "")))
          : new WKTReader(factory).read(text);
    } catch (ParseException e) {
      throw new Failure("<" + element.getTagName() + "> is no geometry: " + e.getMessage());
    }
  }

  private static void allowOnly(Element parent, String... names) {
    for (Element child : children(parent)) {
      require(
          List.of(names).contains(child.getTagName()), "<" + child.getTagName() + "> is unknown");
    }
  }

  private static Element only(Element parent, String name) {
    List<Element> found = children(parent, name);
    require(found.size() == 1, "<" + parent.getTagName() + "> needs one <" + name + ">");
    return found.get(0);
  }

  private static List<Element> children(Element parent, String name) {
    return children(parent).stream()
        .filter(child -> child.getTagName().equalsIgnoreCase(name))
        .toList();
  }

  private static List<Element> children(Element parent) {
    NodeList nodes = parent.getChildNodes();
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }
}
