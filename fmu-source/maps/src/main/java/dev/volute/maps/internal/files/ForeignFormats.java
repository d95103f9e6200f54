package dev.volute.maps.internal.files;

import dev.volute.maps.internal.charts.PictureFile;
import dev.volute.model.VoluteException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Names the valid files that Volute cannot read, and says how to save each so that it can. */
final class ForeignFormats {
  private static final String AS_MAT = " Load it, and save it with save(name, '-v7').";
  private static final String AS_CSV = " Save the table as CSV, with a row for each point.";
  private static final String AS_XLSX = " Save it as an ordinary Excel workbook (xlsx), or as CSV.";

  private static final String A_PICTURE =
      "a picture. Trace it with `volute trace`, and give the file that the page saves.";

  /** By the first bytes of a file, a character for each. */
  private static final Map<String, String> BY_START =
      Map.of(
          "\u0089HDF",
          "an HDF5 file." + AS_MAT,
          "MATLAB 7.3",
          "a MAT-file of version 7.3, which is HDF5." + AS_MAT,
          "Octave-1-",
          "in Octave's binary format." + AS_MAT,
          "\u001f\u008b",
          "packed with gzip. Unpack it first.",
          "%PDF-",
          "a PDF document."
              + AS_CSV
              + " For a chart, take a screenshot, and trace that with `volute trace`.",
          "PAR1",
          "a Parquet file." + AS_CSV,
          "\u0093NUMPY",
          "a NumPy array." + AS_CSV,
          "<?xml",
          "an XML document." + AS_CSV);

  /** By a text in the names or the content of a zip file's entries. */
  private static final Map<String, String> BY_ENTRY =
      Map.of(
          "purl.oclc.org/ooxml/spreadsheetml", "a Strict Open XML workbook." + AS_XLSX,
          "opendocument.spreadsheet", "an OpenDocument spreadsheet." + AS_XLSX,
          "xl/workbook.bin", "a binary Excel workbook (xlsb)." + AS_XLSX,
          "word/document.xml", "a Word document." + AS_CSV);

  private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+)?(\\{\\s*+\"|\\[\\s*+\\[)");

  private ForeignFormats() {}

  static void refuseBytes(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
    refuseIf(PictureFile.formatOf(bytes).isPresent(), A_PICTURE);
    BY_START.forEach((mark, what) -> refuseIf(start.startsWith(mark), what));
    refuseIf(
        bytes.length > 262
            && new String(bytes, 257, 5, StandardCharsets.ISO_8859_1).equals("ustar"),
        "a tar archive. Unpack it first. In a project of WebPlotDigitizer, the file to give is wpd.json.");
    refuseIf(
        isLevel4(bytes, ByteOrder.LITTLE_ENDIAN) || isLevel4(bytes, ByteOrder.BIG_ENDIAN),
        "a MAT-file of version 4." + AS_MAT);
  }

  /** Takes an entry's name and content, as one text. */
  static void refuseZipEntry(String entry) {
    BY_ENTRY.forEach((mark, what) -> refuseIf(entry.contains(mark), what));
  }

  static boolean isJson(String text) {
    return JSON.matcher(text).lookingAt();
  }

  static void refuseText(String text) {
    // One matrix alone is a plain table under comments.
    int variables = StringUtils.countMatches(text, "\n# type: ");
    refuseIf(text.contains("# name: ") && variables > 1, "in Octave's text format." + AS_MAT);
    refuseIf(isJson(text), "a JSON file, and no table." + AS_CSV);
  }

  /**
   * That version has no mark. It starts with a type code, two sizes, a flag and a name's length.
   */
  private static boolean isLevel4(byte[] bytes, ByteOrder order) {
    ByteBuffer header = ByteBuffer.wrap(bytes).order(order);
    return bytes.length > 20
        && Integer.compareUnsigned(header.getInt(0), 1052) <= 0
        && Integer.compareUnsigned(header.getInt(12), 1) <= 0
        && header.getInt(16) > 1
        && header.getInt(16) <= 64;
  }

  private static void refuseIf(boolean matches, String what) {
    if (matches) {
      throw new VoluteException("it is " + what);
    }
  }
}
