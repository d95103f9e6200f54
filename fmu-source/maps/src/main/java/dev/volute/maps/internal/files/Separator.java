package dev.volute.maps.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The ways in which a line of text is cut into cells, the likelier first. */
public enum Separator {
  TAB("\t"),
  SEMICOLON(";"),
  COMMA(","),
  BAR("\\|"),
  /** A unit in brackets stays with its name. */
  SPACES("[ \t]++(?![(\\[])"),
  WIDE_GAPS("[ \t]{2,}+|\t");

  private final Pattern gap;

  Separator(String gap) {
    this.gap = Pattern.compile(gap);
  }

  /** Returns about how many cells a line has, without making them. */
  int count(String line) {
    String marks = this == SPACES || this == WIDE_GAPS ? " \t" : gap.pattern().replace("\\", "");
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
              .setDelimiter(isSpace ? " " : gap.pattern().replace("\\", ""))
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
    return Stream.of(gap.split(isSpace ? line.strip() : line, -1)).map(String::strip).toList();
  }
}
