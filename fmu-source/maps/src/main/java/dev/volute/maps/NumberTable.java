package dev.volute.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file of named columns of numbers, after optional lines such as {@code # D2_m: 0.05}. */
public final class NumberTable {
  private final List<String> comments = new ArrayList<>();
  private final List<CSVRecord> rows = new ArrayList<>();

  private NumberTable(String text) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setIgnoreEmptyLines(false).setTrim(true).get();
    for (CSVRecord row : CSVParser.parse(text, format)) {
      if (row.get(0).startsWith("#")) {
        comments.add(row.get(0).substring(1).strip());
      } else if (!String.join("", row).isEmpty()) {
        rows.add(row);
      }
    }
  }

  public static NumberTable read(Path file) {
    try {
      return new NumberTable(new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", ""));
    } catch (IOException e) {
      throw VoluteException.cannot("read", file, e);
    } catch (UncheckedIOException e) {
      throw new VoluteException(file + " is not a CSV file: " + e.getMessage(), e);
    }
  }

  public int rowCount() {
    return Math.max(0, rows.size() - 1);
  }

  public String place(int row) {
    return "line " + rows.get(row + 1).getRecordNumber();
  }

  public boolean has(String name) {
    return !rows.isEmpty() && rows.get(0).toList().contains(name);
  }

  public double[] column(String name) {
    if (!has(name)) {
      throw new VoluteException(
          "no column is named " + name + ". The first row must name the columns.");
    }
    int index = rows.get(0).toList().indexOf(name);
    return IntStream.range(0, rowCount())
        .mapToDouble(
            row ->
                number(
                    rows.get(row + 1).isSet(index) ? rows.get(row + 1).get(index) : "",
                    place(row) + ": " + name))
        .toArray();
  }

  OptionalDouble setting(String name) {
    return comments.stream()
        .filter(line -> line.startsWith(name + ":"))
        .mapToDouble(line -> number(line.substring(name.length() + 1).strip(), name))
        .findFirst();
  }

  private static double number(String text, String what) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new VoluteException(
          what + " is \"" + text + "\", which is not a number. Correct it or remove the row.", e);
    }
  }

  /** Returns the column named time, which must not go back. */
  public double[] times() {
    double[] times = column("time");
    for (int i = 1; i < times.length; i++) {
      if (times[i] < times[i - 1]) {
        throw new VoluteException(place(i) + ": time goes back. Sort the rows.");
      }
    }
    if (times.length < 2 || times[times.length - 1] == times[0]) {
      throw new VoluteException("a trace needs at least two different times.");
    }
    return times;
  }
}
