package org.plumbline.io.layer;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.plumbline.io.system.ReferenceSystem;
import org.plumbline.io.terminal.Failure;

/**
 * All that a layer has beside its rows. A reader fills it as it goes, so it is complete only after
 * the last row. Rows may also have fields that it does not declare.
 */
public final class Heading {
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Set<String> derived = new HashSet<>();
  private String name = "";
  private ReferenceSystem system = ReferenceSystem.UNKNOWN;
  private boolean isCollection;

  /** One with no fields. */
  public static Heading in(ReferenceSystem system) {
    Heading heading = new Heading();
    heading.system = system;
    return heading;
  }

  /** Empty if the file gives none. */
  public String name() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public ReferenceSystem system() {
    return system;
  }

  public void setSystem(ReferenceSystem system) {
    this.system = system;
  }

  /**
   * For a file in which each geometry may name a system.
   *
   * @throws IllegalArgumentException if an earlier one has named another
   */
  public void requireSystem(ReferenceSystem named) {
    if (system.isStated() && named.isStated() && !system.isSameAs(named)) {
      throw new IllegalArgumentException(
          "this geometry is in " + named + ", but an earlier one in " + system);
    }
    system = system.isStated() ? system : named;
  }

  public List<Field> fields() {
    return List.copyOf(fields.values());
  }

  /** The names of the fields that it declares, and then of the others that these rows have. */
  public List<String> fieldNames(List<Row> rows) {
    Set<String> names = new LinkedHashSet<>(fields.keySet());
    rows.forEach(row -> names.addAll(row.values().keySet()));
    return List.copyOf(names);
  }

  /** Declares a field of another heading under a new name, if that one declares it. */
  public void adopt(Heading other, String field, String newName) {
    if (other.declares(field)) {
      declare(new Field(newName, other.fields.get(field).type()));
    }
  }

  public void declare(Field field) {
    fields.put(field.name(), field);
  }

  /** Declares the first fields, and returns their names, made distinct. */
  public List<String> declareAll(List<Field> given, Consumer<String> notes) {
    Names names = new Names().reserve(given.stream().map(Field::name).toList());
    for (Field field : given) {
      boolean isRepeated = declares(field.name());
      String free = isRepeated || field.name().isEmpty() ? names.take(field.name()) : field.name();
      if (isRepeated) {
        notes.accept(
            "a second field " + Failure.quote(field.name()) + " is called " + Failure.quote(free));
      }
      declare(new Field(free, field.type()));
    }
    return List.copyOf(fields.keySet());
  }

  private boolean declares(String field) {
    return fields.containsKey(field);
  }

  /** Declares a field that a command adds, and whose loss in the output needs no note. */
  public void derive(Field field) {
    declare(field);
    derived.add(field.name());
  }

  boolean isDerived(String field) {
    return derived.contains(field);
  }

  /** Whether even a single row without values is to be written as a collection. */
  boolean isCollection() {
    return isCollection;
  }

  public Heading asCollection() {
    isCollection = true;
    return this;
  }
}
