package dev.volute.maps.internal.files;

import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;

/** Sizes far above any real map's. A file past one is refused before it can fill the memory. */
public final class Limits {
  /** For a file, and for what a compressed one unpacks to. */
  public static final int MOST_BYTES = 50_000_000;

  public static final int MOST_CELLS = 3_000_000;
  public static final int MOST_POINTS = 50_000;

  /** A map's file may hold other tables too, but is not read past this many rows of numbers. */
  public static final int MOST_MAP_ROWS = 2 * MOST_POINTS;

  private Limits() {}

  public static void require(long count, int most, String what) {
    if (count > most) {
      throw new VoluteException(
          Numbers.format(
              "it has over %,d %s, which is Volute's limit. Save the table alone in a new file.",
              most, what));
    }
  }
}
