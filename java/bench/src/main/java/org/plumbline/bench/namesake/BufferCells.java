package org.plumbline.bench.namesake;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.jts.BufferOp;

/** Buffers, by distances that follow the size of the input. */
final class BufferCells {
  private BufferCells() {}

  static Stream<Cell> all() {
    return Namesakes.joined(
        Stream.of(by("1", any -> 1).on(Size.TINY.each("its center", Geometry::getCentroid), 1)),
        by("an edge's length", BufferCells::meanEdge).on(Size::plain),
        by("an edge's length", BufferCells::meanEdge)
            .on(size -> size.each("its outline", Geometry::getBoundary)),
        by("half an edge's length, inwards", shape -> -meanEdge(shape) / 2).on(Size::plain),
        by("a tenth of the width", RelationCells::tenth).on(Size::plain));
  }

  private static Match<Geometry, Geometry> by(String words, ToDoubleFunction<Geometry> distance) {
    return new Match<>(
        BufferOp.class,
        "by " + words,
        shape -> BufferOp.bufferOp(shape, distance.applyAsDouble(shape)),
        shape ->
            org.locationtech.jts.operation.buffer.BufferOp.bufferOp(
                shape, distance.applyAsDouble(shape)),
        Geometry::getArea);
  }

  private static double meanEdge(Geometry shape) {
    return shape.getLength() / (shape.getNumPoints() - 1);
  }
}
