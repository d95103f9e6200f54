package dev.volute.maps.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;

/** The ways in which a line of text is cut into cells, the likelier first. */
public enum Separator {
  TAB("\t"),
  SEMICOLON(";"),
  COMMA(","),
  BAR("|"),
  SPACES(" \t"),
  WIDE_GAPS(" \t");

  /** A unit in brackets stays with its name. */
  private static final Pattern GAP = Pattern.compile("[ \t]++(?![(\\[])");

  private static final Pattern WIDE_GAP = Pattern.compile("[ \t]{2,}+|\t");

  private final String marks;

  Separator(String marks) {
    this.marks = marks;
  }

  /** Returns about how many cells a line has, without making them. */
  int count(String line) {

    int count = 1;
    for (int i = 1; i < line.length(); i++) {
      boolean isMark = marks.indexOf(line.charAt(i)) >= 0;
      count += isMark && (marks.length() == 1 || marks.indexOf(line.charAt(i - 1)) < 0) ? 1 : 0;
    }
    return count;
  }

  public List<String> split(String line) {
    boolean isSpace = this == SPACES || this == WIDE_GAPS;
    if (line.indexOf('"') >= 0 && this != WIDE_GAPS) {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(marks.charAt(0))
              .setIgnoreSurroundingSpaces(true)
              .setLenientEof(true)
              .setTrailingData(true)
              .get();
      try (CSVParser parser = CSVParser.parse(line, format)) {
        return parser.stream()
            .flatMap(record -> record.stream())
            .map(String::strip)
            .filter(cell -> !isSpace || !cell.isEmpty())
            .toList();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    String[] cells =
        isSpace
            ? (this == SPACES ? GAP : WIDE_GAP).split(line.strip(), -1)
            : StringUtils.splitPreserveAllTokens(line, marks);
    return Stream.of(cells.length == 0 ? new String[] {""} : cells).map(String::strip).toList();
  }
}
