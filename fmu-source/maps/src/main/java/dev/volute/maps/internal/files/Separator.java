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
