package dev.volute.model.internal.lines;

/**
 * Makes the back pressure answer to the flow: a flow W meets the given pressure ratio plus offset +
 * slope · W.
 *
 * @param slope for each kg/s, and never negative
 */
public record Tilt(double offset, double slope) {
  public static final Tilt NONE = new Tilt(0, 0);
}
