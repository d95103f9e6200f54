package dev.volute.maps.internal.files;

import dev.volute.maps.ChartPicture;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grid of cells: a text file, a workbook's sheet or a MATLAB struct.
 *
 * @param name empty for a text file
 * @param leftOut what the format itself had to pass over, for the user
 * @param hidden the numbers of the rows that a workbook does not show
 * @param traced what else is known, if the rows were made from a traced chart
 */
public record Sheet(
    String name,
    List<Row> rows,
    List<String> leftOut,
    Set<Integer> hidden,
    @Nullable Traced traced) {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  /** A file of this name is standard input. */
  public static final Path STANDARD_INPUT = Path.of("-");

  /** A sentence on how the efficiencies were found, and the chart's picture. */
  public record Traced(String remark, @Nullable ChartPicture picture) {}

  Sheet(String name, List<Row> rows, List<String> leftOut, Set<Integer> hidden) {
    this(name, rows, leftOut, hidden, null);
  }

  Sheet(String name, List<Row> rows, List<String> leftOut) {
    this(name, rows, leftOut, Set.of());
  }

  /**
   * Passes a file's sheets on, and names the file in any failure. Its content tells its kind.
   *
   * @param mostRows how many rows of numbers are worth reading at all
   * @param kind tells which way round a chart or a square grid is
   */
  public static <T> T read(Path file, int mostRows, MapKind kind, Function<List<Sheet>, T> reader) {
    byte[] bytes;
    try (InputStream in = file.equals(STANDARD_INPUT) ? System.in : Files.newInputStream(file)) {
      bytes = in.readNBytes(Limits.MOST_BYTES + 1);
    } catch (IOException e) {
      throw VoluteException.cannot("read", file, e);
    }
    try {
      return reader.apply(allIn(bytes, mostRows, kind));
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  /** Returns the name that a map from this file gets. */
  public static String fileName(Path file) {
    return file.equals(STANDARD_INPUT) ? "stdin" : String.valueOf(file.getFileName());
  }

  public static List<Sheet> allIn(byte[] bytes, int mostRows, MapKind kind) {
    Limits.require(bytes.length, Limits.MOST_BYTES, "bytes");
    ForeignFormats.refuseBytes(bytes);
    if (startsWith(bytes, ZIP) || startsWith(bytes, OLE)) {
      return WorkbookFile.sheets(bytes, mostRows).stream().map(Sheet::withSideNotesApart).toList();
    } else if (MatlabFile.recognises(bytes)) {
      return MatlabFile.sheets(bytes, kind);
    }
    String text = Encoding.decode(bytes);
    Optional<List<Sheet>> chart = ChartSheet.ofJson(text, kind);
    if (chart.isPresent()) {
      return chart.get();
    }
    ForeignFormats.refuseText(text);
    if (MatlabScript.recognises(text)) {
      return MatlabScript.sheets(text, kind);
    }
    Sheet table = TextFile.sheet(text, mostRows);
    return ChartSheet.ofDatasets(table, kind).orElseGet(() -> List.of(table.withSideNotesApart()));
  }

  /** A name and its value may stand beside a table, past an empty column. They become a comment. */
  private Sheet withSideNotesApart() {
    Set<Integer> filled =
        rows.stream().flatMap(row -> row.filled().stream()).collect(Collectors.toSet());
    List<Row> kept = new ArrayList<>();
    List<Row> notes = new ArrayList<>();
    for (Row row : rows) {
      int name =
          IntStream.range(4, row.cells().size())
              .filter(
                  column ->
                      !filled.contains(column - 1)
                          && Double.isNaN(row.value(column))
                          && Spelling.hasLetter(row.cell(column))
                          && !Double.isNaN(row.value(column + 1))
                          && row.filled().stream().allMatch(other -> other < column + 3))
              .findFirst()
              .orElse(0);
      Row left =
          name == 0
              ? row
              : Row.gather(row.number(), IntStream.range(0, name).mapToObj(row::at).toList());
      kept.add(left.isData() ? left : row);
      if (name > 0 && left.isData()) {
        String text = String.join(" ", row.cells().subList(name, row.cells().size()));
        notes.add(
            new Row(row.number(), List.of(text), List.of(), text, true, column -> row.place(name)));
      }
    }
    kept.addAll(notes);
    return new Sheet(this.name, kept, leftOut, hidden);
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
