package dev.volute.maps.internal.files;

import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A grid of cells: a text file, a workbook's sheet or a MATLAB struct.
 *
 * @param name empty for a text file
 * @param placeOf names a row's number and a column's index as the user would look for them
 */
public record Sheet(String name, List<Row> rows, BiFunction<Integer, Integer, String> placeOf) {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  /** Tells the kind of file from its content. */
  public static List<Sheet> readAll(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(Limits.MOST_BYTES + 1);
    } catch (IOException e) {
      throw VoluteException.cannot("read", file, e);
    }
    try {
      Limits.require(bytes.length, Limits.MOST_BYTES, "bytes");
      if (startsWith(bytes, ZIP) || startsWith(bytes, OLE)) {
        return WorkbookFile.sheets(bytes);
      }
      return MatlabFile.recognises(bytes)
          ? MatlabFile.sheets(bytes)
          : List.of(TextFile.sheet(bytes));
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
