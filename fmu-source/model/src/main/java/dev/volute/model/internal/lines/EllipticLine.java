package dev.volute.model.internal.lines;

import dev.volute.model.Point;
import dev.volute.model.SpeedLine;

/** A speed line that is an ellipse right of its peak. */
public interface EllipticLine extends SpeedLine {
  Ellipse ellipse();

  @Override
  default double zeroSlopeFlow() {
    return ellipse().peak().flow();
  }

  @Override
  default Point knee() {
    return ellipse().knee();
  }

  @Override
  default double chokeFlow() {
    return ellipse().choke().flow();
  }

  @Override
  default double stableFlow(double pressureRatio) {
    return ellipse().flow(pressureRatio);
  }
}
