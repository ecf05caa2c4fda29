package org.plumbline.cli.input;

import org.plumbline.cli.model.Points;

/**
 * What a file holds: points, and perhaps cells on them.
 *
 * @param firstNumber what the file calls its first point
 */
public record Content(InputFormat format, Points points, int firstNumber, CellList cells) {}
