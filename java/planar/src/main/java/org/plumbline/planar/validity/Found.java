package org.plumbline.planar.validity;

import org.plumbline.planar.Validity.Defect;
import org.plumbline.planar.Validity.Reason;
import org.plumbline.planar.graph.Graph;

/** Ends a check, and the sweep within it, at the first defect. */
final class Found extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Reason reason;
  private final double x;
  private final double y;

  Found(Reason reason, double x, double y) {
    super(null, null, false, false);
    this.reason = reason;
    this.x = x;
    this.y = y;
  }

  Found(Reason reason, Graph graph, int vertex) {
    this(reason, graph.vertices().x(vertex), graph.vertices().y(vertex));
  }

  Defect defect() {
    return new Defect(reason, x + 0.0, y + 0.0);
  }
}
