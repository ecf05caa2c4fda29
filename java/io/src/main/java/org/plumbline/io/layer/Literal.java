package org.plumbline.io.layer;

/** A value that is kept as it was written, so that no digit or time zone is lost on the way. */
public record Literal(FieldType type, String text) {}
