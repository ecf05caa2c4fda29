package org.plumbline.io.system;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.io.terminal.Failure;

/**
 * What the coordinates of a layer mean, as far as its file says. East is x in every system.
 *
 * @param authority such as EPSG, or empty if no code is known
 * @param text its well-known text, or any other name that the file has; may be empty
 * @param isAssumed whether the file names none, and this is the one that its format implies
 */
public record ReferenceSystem(String authority, int code, String text, boolean isAssumed) {
  public static final ReferenceSystem UNKNOWN = new ReferenceSystem("", 0, "", false);

  private static final String EPSG = "EPSG";
  private static final int WGS_84 = 4326;

  /** Longitude and latitude, for a format that is defined so but is used for any coordinates. */
  public static final ReferenceSystem ASSUMED = new ReferenceSystem(EPSG, WGS_84, "", true);

  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?:urn:(?:x-)?ogc:def:crs:|https?://.*/def/crs/)?([a-z_]+)[:/](?:[\\d.]*[:/])?(\\d{1,9})");

  /** PostGIS's number, which is EPSG's code where there is one. 0 is unknown. */
  public static ReferenceSystem ofSrid(int srid) {
    return of(EPSG, srid, "");
  }

  /** From a code, which may be 0, and well-known text, which may be empty. */
  public static ReferenceSystem of(String authority, int code, String wkt) {
    if (code > 0 && authority.matches("[A-Za-z_]+") && !authority.equalsIgnoreCase("NONE")) {
      return new ReferenceSystem(authority.toUpperCase(Locale.ROOT), code, wkt.strip(), false);
    }
    return wkt.isBlank() ? UNKNOWN : named(wkt);
  }

  /** From well-known text, or a name such as EPSG:25832 or urn:ogc:def:crs:EPSG::25832. */
  public static ReferenceSystem named(String name) {
    String text = name.strip();
    if (Wkt.isWkt(text)) {
      Matcher code = Wkt.CODE.matcher(text);
      if (code.find() && Integer.parseInt(code.group(2)) > 0) {
        String authority = code.group(1).toUpperCase(Locale.ROOT);
        return new ReferenceSystem(authority, Integer.parseInt(code.group(2)), text, false);
      }
      int known = Epsg.describedBy(text).map(Epsg::code).orElse(0);
      return new ReferenceSystem(known == 0 ? "" : EPSG, known, text, false);
    } else if (text.matches("(?i).*\\bCRS:?84")) {
      return ofSrid(WGS_84);
    }
    Matcher code = NAME.matcher(text);
    return code.matches()
        ? of(code.group(1), Integer.parseInt(code.group(2)), "")
        : new ReferenceSystem("", 0, text, false);
  }

  public boolean isKnown() {
    return code != 0 || !text.isEmpty();
  }

  public boolean isStated() {
    return isKnown() && !isAssumed;
  }

  /** Itself, unless it is assumed and the box cannot be one of longitudes and latitudes. */
  public ReferenceSystem holding(Envelope box) {
    return isAssumed && !canBeDegrees(box) ? UNKNOWN : this;
  }

  /** Longitudes may also run from 0 to 360. */
  public static boolean canBeDegrees(Envelope box) {
    return box.isNull() || new Envelope(-360, 360, -90, 90).contains(box);
  }

  /** A system with heights is the same as its part in the plane, but not as one with others. */
  public boolean isSameAs(ReferenceSystem other) {
    String plane = Wkt.horizontalPart(text);
    String otherPlane = Wkt.horizontalPart(other.text);
    if (plane.isEmpty() != otherPlane.isEmpty() && (code == 0 || code != other.code)) {
      return plane.isEmpty() ? isSameAs(named(otherPlane)) : named(plane).isSameAs(other);
    }
    if (code != 0 && other.code != 0 && authority.equals(other.authority)) {
      return code == other.code;
    }
    String own = definition().orElse(text);
    String others = other.definition().orElse(other.text);
    return !own.isEmpty()
        && Wkt.spelling(own).equals(Wkt.spelling(others))
        && Wkt.numbers(own).equals(Wkt.numbers(others));
  }

  public boolean isGeographic() {
    return definition().filter(Wkt::isGeographic).isPresent();
  }

  /** PostGIS's number if it is stated and has one, and otherwise 0. */
  public int srid() {
    return isStated() && (authority.equals(EPSG) || authority.equals("ESRI")) ? code : 0;
  }

  /** A name that {@link #named} and GDAL read. */
  public String urn() {
    if (authority.equals(EPSG) && code == WGS_84) {
      // EPSG's own order is latitude first.
      return "urn:ogc:def:crs:OGC:1.3:CRS84";
    }
    return code == 0 ? text : "urn:ogc:def:crs:" + authority + "::" + code;
  }

  /** Its well-known text, in the first version of that syntax if it is known in that. */
  public Optional<String> definition() {
    return Optional.of(text)
        .filter(Wkt::isFirstVersion)
        .or(() -> listed().map(Epsg::wkt))
        .or(() -> Optional.of(text).filter(Wkt::isWkt));
  }

  /** What a .prj file can say of it. */
  public Optional<String> projection() {
    return definition().filter(Wkt::isFirstVersion);
  }

  /** The same, with its code, which ESRI's own texts lack. */
  public Optional<String> projectionWithCode() {
    return projection()
        .map(
            wkt ->
                code == 0 || Wkt.CODE.matcher(wkt).find() || !wkt.endsWith("]")
                    ? wkt
                    : "%s,AUTHORITY[\"%s\",\"%d\"]]"
                        .formatted(wkt.substring(0, wkt.length() - 1), authority, code));
  }

  public String title() {
    return listed().map(Epsg::name).orElse(Wkt.isWkt(text) ? Wkt.name(text) : text);
  }

  private Optional<Epsg> listed() {
    return authority.equals(EPSG) ? Epsg.withCode(code) : Optional.empty();
  }

  /** For a message. */
  @Override
  public String toString() {
    String title = Failure.printable(title());
    String number = authority + ":" + code;
    String name = code == 0 ? title : title.isEmpty() ? number : number + " (" + title + ")";
    return name + (isAssumed ? ", as its format implies" : "");
  }
}
