package dev.volute.maps.internal.files;

import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.InputStream;

/** Sizes far above any real map's. A file past one is refused before it can fill the memory. */
public final class Limits {
  /** For a file, and for what a compressed one unpacks to. */
  public static final int MOST_BYTES = 50_000_000;

  static final int MOST_CELLS = 3_000_000;
  public static final int MOST_POINTS = 50_000;

  private Limits() {}

  public static void require(long count, int most, String what) {
    if (count > most) {
      throw new VoluteException(
          Numbers.format(
              "it has over %,d %s, which is Volute's limit. Save the table alone in a new file.",
              most, what));
    }
  }

  /** Reads a stream to its end, and returns the count so far with its bytes added. */
  static long countUnpacked(InputStream in, long countSoFar) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long count = countSoFar;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      count += read;
      require(count, MOST_BYTES, "bytes once unpacked");
    }
    return count;
  }
}
