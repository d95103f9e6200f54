package dev.volute.model;

import java.util.Locale;

/** The parts of a speed line, in order of rising flow. */
public enum Region {
  /** Flow runs from outlet to inlet. */
  REVERSE,
  /** Forward flow left of the surge line. */
  UNSTABLE,
  /** Between surge and choke. */
  STABLE,
  /** Where the speed line is vertical. */
  CHOKE;

  /** A line counts as choked once its flow is within this share of the choke flow. */
  public static final double CHOKE_MARGIN = 0.01;

  static Region of(double flow, double surgeMargin, double chokeMargin) {
    if (flow < 0) {
      return REVERSE;
    } else if (surgeMargin < 0) {
      return UNSTABLE;
    }
    return chokeMargin > CHOKE_MARGIN ? STABLE : CHOKE;
  }

  /** {@return the value of the FMU's {@code region} variable, from 1} */
  @SuppressWarnings("EnumOrdinal")
  public int number() {
    return ordinal() + 1;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
