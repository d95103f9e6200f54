package dev.volute.fit.internal.zonal;

import dev.volute.maps.MeasuredLine;
import java.util.List;

/** A method's way of extending the measured zone in each direction. */
interface Zones {
  /** Continues a measured line, whose points the draft holds, down to a pressure ratio of zero. */
  DraftLine extended(DraftLine draft, MeasuredLine line, double smoothing);

  /** Returns the lines from rest up to the extended ones. */
  List<DraftLine> below(List<DraftLine> measured);

  /** Returns the lines above the extended ones, up to overspeed. */
  List<DraftLine> above(List<DraftLine> measured);
}
