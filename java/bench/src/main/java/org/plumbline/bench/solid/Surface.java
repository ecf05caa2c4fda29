package org.plumbline.bench.solid;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.mesh.TriangleMesh;
import org.plumbline.oracle.Hull3;

/** A closed, oriented manifold of triangles. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Surface(double[] xyz, int[] triangles) {
  static final int BUNNY_TRIANGLES = 3674;

  private static final Path BUNNY = Path.of("build", "bench", "bunny.js");
  private static final int DENT_INTERVAL = 2000;

  /**
   * The Stanford bunny, from the npm package that the Makefile fetches, with each triangle cut in
   * four several times: by Loop's rules if it is to be smooth, and otherwise in its own plane.
   */
  static Surface bunny(int cuts, boolean isSmooth) {
    String script;
    try {
      script = Files.readString(BUNNY);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Surface surface =
        new Surface(
            numbers(script, "positions").toArray(),
            numbers(script, "cells").mapToInt(i -> (int) i).toArray());
    for (int i = 0; i < cuts; i++) {
      surface = surface.subdivided(isSmooth);
    }
    return surface;
  }

  private static DoubleStream numbers(String script, String name) {
    int start = script.indexOf('[', script.indexOf("exports." + name));
    String json = script.substring(start, script.indexOf("]]", start) + 2);
    return Arrays.stream(new Gson().fromJson(json, double[][].class))
        .flatMapToDouble(Arrays::stream);
  }

  private Surface subdivided(boolean isSmooth) {
    int points = xyz.length / 3;
    int[] degrees = new int[points];
    Arrays.stream(triangles).forEach(vertex -> degrees[vertex]++);
    double[] finer = Arrays.copyOf(xyz, xyz.length + 3 * triangles.length / 2);
    Map<Long, Integer> middles = new HashMap<>();
    int[] middleOf = new int[triangles.length];
    for (int side = 0; side < triangles.length; side++) {
      int from = triangles[side];
      int to = triangles[turn(side, 1)];
      int opposite = triangles[turn(side, 2)];
      long edge = (long) Math.min(from, to) * points + Math.max(from, to);
      middleOf[side] = middles.computeIfAbsent(edge, key -> points + middles.size());
      for (int axis = 0; axis < 3; axis++) {
        double start = xyz[3 * from + axis];
        finer[3 * middleOf[side] + axis] +=
            isSmooth ? (3 * start + xyz[3 * opposite + axis]) / 8 : start / 2;
        finer[3 * from + axis] +=
            isSmooth ? (xyz[3 * to + axis] - start) * 3 / (8 * degrees[from]) : 0;
      }
    }
    IntStream.Builder quarters = IntStream.builder();
    for (int side = 0; side < triangles.length; side++) {
      quarters.add(triangles[side]).add(middleOf[side]).add(middleOf[turn(side, 2)]);
      if (side % 3 == 2) {
        quarters.add(middleOf[side - 2]).add(middleOf[side - 1]).add(middleOf[side]);
      }
    }
    return new Surface(finer, quarters.build().toArray());
  }

  private static int turn(int corner, int steps) {
    return corner - corner % 3 + (corner + steps) % 3;
  }

  /** Drags a few vertices across their neighbors, so that there are intersections to find. */
  Surface dented() {
    double[] moved = xyz.clone();
    for (int i = 0; i < triangles.length; i += 3 * DENT_INTERVAL) {
      for (int axis = 0; axis < 3; axis++) {
        int at = 3 * triangles[i] + axis;
        moved[at] += 3 * (xyz[3 * triangles[i + 1] + axis] - xyz[at]);
      }
    }
    return new Surface(moved, triangles);
  }

  /** A tilted cone: one fan from its tip, and one from a point of its rim. */
  static Surface cone(int triangleCount) {
    int rim = triangleCount / 2 + 1;
    DoubleStream.Builder xyz = DoubleStream.builder();
    IntStream.Builder triangles = IntStream.builder();
    for (int i = 0; i < rim; i++) {
      double x = StrictMath.cos(2 * Math.PI * i / rim);
      double y = StrictMath.sin(2 * Math.PI * i / rim);
      xyz.add(x).add(y).add(0.3 * x + 0.6 * y);
      triangles.add(rim).add(i).add((i + 1) % rim);
      if (i >= 2) {
        triangles.add(0).add(i).add(i - 1);
      }
    }
    return new Surface(xyz.add(0).add(0).add(2).build().toArray(), triangles.build().toArray());
  }

  TriangleMesh mesh() {
    return TriangleMesh.of(xyz, triangles);
  }

  Hull3 exact(int triangle) {
    return Hull3.of(
        IntStream.range(0, 9)
            .mapToDouble(i -> xyz[3 * triangles[3 * triangle + i / 3] + i % 3])
            .toArray());
  }

  /** Uniform in the bounding box. */
  double[] randomPoints(int count) {
    SplittableRandom random = new SplittableRandom(1);
    double[] points = new double[3 * count];
    for (int axis = 0; axis < 3; axis++) {
      DoubleSummaryStatistics range =
          IntStream.iterate(axis, i -> i < xyz.length, i -> i + 3)
              .mapToDouble(i -> xyz[i])
              .summaryStatistics();
      for (int i = axis; i < points.length; i += 3) {
        points[i] = random.nextDouble(range.getMin(), range.getMax());
      }
    }
    return points;
  }

  /** As cgal-solids.h reads it. */
  double[] packed(double... points) {
    int pointCount = xyz.length / 3;
    int triangleCount = triangles.length / 3;
    return Stream.of(
            DoubleStream.of(pointCount, triangleCount),
            Arrays.stream(xyz),
            Arrays.stream(triangles).asDoubleStream(),
            Arrays.stream(points))
        .flatMapToDouble(part -> part)
        .toArray();
  }
}
