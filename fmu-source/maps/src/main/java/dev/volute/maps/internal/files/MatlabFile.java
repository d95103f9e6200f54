package dev.volute.maps.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/**
 * Reads a MAT-file of version 5 to 7. In the file and in each struct, the arrays of one size become
 * the named columns of a sheet, and single numbers become its comments.
 */
final class MatlabFile {
  private static final int HEADER = 128;
  private static final int COMPRESSED = 15;
  private static final int DEEPEST = 8;

  private final List<Sheet> sheets = new ArrayList<>();
  private long cells;

  private MatlabFile() {}

  /** The header starts with the program's name, and ends with a mark of the byte order. */
  static boolean recognises(byte[] bytes) {
    return bytes.length >= HEADER
        && new String(bytes, 0, HEADER, UTF_8).startsWith("MATLAB ")
        && new String(bytes, HEADER - 2, 2, UTF_8).matches("IM|MI");
  }

  static List<Sheet> sheets(byte[] bytes) {
    if (new String(bytes, 0, HEADER, UTF_8).startsWith("MATLAB 7.3")) {
      throw new VoluteException(
          "MAT-files of version 7.3 are not supported. Save it with save(name, '-v7').");
    }
    try {
      requireModestSize(bytes);
      try (MatFile file = Mat5.newReader(Sources.wrap(bytes)).readMat()) {
        Map<String, Array> variables = new LinkedHashMap<>();
        file.getEntries().forEach(entry -> variables.put(entry.getName(), entry.getValue()));
        MatlabFile reader = new MatlabFile();
        reader.add("", variables, 0);
        return reader.sheets;
      }
    } catch (VoluteException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // The library believes the sizes that a damaged file states.
      throw new VoluteException(
          "the MAT-file is damaged. Save it again with save(name, '-v7').", e);
    }
  }

  private static void requireModestSize(byte[] bytes) throws IOException {
    ByteBuffer file =
        ByteBuffer.wrap(bytes)
            .order(bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long count = 0;
    for (file.position(HEADER); file.remaining() >= 8; ) {
      int type = file.getInt();
      int size = file.getInt();
      if (size < 0 || size > file.remaining()) {
        throw new IOException("an element is cut short");
      } else if (type == COMPRESSED) {
        try (InputStream in =
            new InflaterInputStream(new ByteArrayInputStream(bytes, file.position(), size))) {
          count = Limits.countUnpacked(in, count);
        }
      }
      file.position(file.position() + size);
    }
  }

  private void add(String name, Map<String, Array> fields, int depth) {
    String prefix = name.isEmpty() ? "" : name + ".";
    List<Row> settings = new ArrayList<>();
    Map<Integer, Map<String, Matrix>> bySize = new LinkedHashMap<>();
    fields.forEach(
        (field, array) -> {
          cells += array.getNumElements();
          Limits.require(cells, Limits.MOST_CELLS, "numbers");
          if (array instanceof Struct struct && struct.getNumElements() == 1 && depth < DEEPEST) {
            Map<String, Array> members = new LinkedHashMap<>();
            struct.getFieldNames().forEach(member -> members.put(member, struct.get(member)));
            add(prefix + field, members, depth + 1);
          } else if (array instanceof Matrix matrix && matrix.getNumElements() == 1) {
            settings.add(
                new Row(
                    0,
                    List.of(field),
                    List.of(),
                    field + ": " + Numbers.exact(matrix.getDouble(0)),
                    true));
          } else if (array instanceof Matrix matrix && matrix.getNumElements() > 1) {
            bySize
                .computeIfAbsent(matrix.getNumElements(), size -> new LinkedHashMap<>())
                .put(field, matrix);
          }
        });
    bySize
        .values()
        .forEach(
            arrays -> {
              String first = arrays.keySet().iterator().next();
              Matrix matrix = arrays.values().iterator().next();
              if (arrays.size() == 1 && matrix.getNumDimensions() == 2 && matrix.getNumRows() > 1) {
                addSheet(
                    prefix + first,
                    settings,
                    matrix.getNumRows(),
                    matrix.getNumCols(),
                    (row, column) -> matrix.getDouble(row, column),
                    (row, column) -> prefix + first + "(" + row + "," + (column + 1) + ")");
              } else {
                List<String> names = List.copyOf(arrays.keySet());
                List<Matrix> columns = List.copyOf(arrays.values());
                addSheet(
                    name,
                    Stream.concat(settings.stream(), Stream.of(Row.of(0, names, List.of())))
                        .toList(),
                    matrix.getNumElements(),
                    names.size(),
                    (row, column) -> columns.get(column).getDouble(row),
                    (row, column) -> prefix + names.get(column) + "(" + row + ")");
              }
            });
  }

  private void addSheet(
      String name,
      List<Row> heading,
      int rowCount,
      int columnCount,
      BiFunction<Integer, Integer, Double> value,
      BiFunction<Integer, Integer, String> placeOf) {
    List<Row> rows = new ArrayList<>(heading);
    IntStream.range(0, rowCount)
        .forEach(
            row -> {
              List<Double> numbers =
                  IntStream.range(0, columnCount)
                      .mapToObj(column -> value.apply(row, column))
                      .map(number -> Double.isFinite(number) ? number : Double.NaN)
                      .toList();
              // MATLAB pads lines of unequal length with NaN.
              if (numbers.stream().filter(number -> !number.isNaN()).count() > 1) {
                rows.add(Row.of(row + 1, numbers.stream().map(Numbers::exact).toList(), numbers));
              }
            });
    sheets.add(new Sheet(name, rows, placeOf));
  }
}
