package dev.volute.fit.internal.solver;

/** What steers a fit besides the measured points. */
public enum Steering {
  /** Also expected choke points, a pull toward typical values, and advice on the peak's place. */
  GUIDED,
  /** Only what keeps the result sound. */
  AS_PUBLISHED
}
