package org.plumbline.oracle;

import java.util.List;

/**
 * Any geometry, by its members.
 *
 * @param polygons the rings of each, which close by themselves
 * @param lines the coordinates of each
 * @param points the two coordinates of each
 */
public record Members(List<double[][]> polygons, List<double[]> lines, List<double[]> points) {}
