package org.plumbline.io.layer;

/** A column of a layer. */
public record Field(String name, FieldType type) {}
