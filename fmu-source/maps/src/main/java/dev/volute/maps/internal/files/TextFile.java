package dev.volute.maps.internal.files;

import dev.volute.maps.internal.words.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads a table in text, whatever its separator and decimal mark. */
public final class TextFile {
  /**
   * A spreadsheet's errors, such as #DIV/0!, #N/A and a too narrow cell's ####, are no comments.
   */
  private static final Pattern COMMENT_MARK =
      Pattern.compile(
          "^\\s*+\"?(?!#[\\p{Lu}/0]++[!?]|#N/?[AVD]\\b|#{3,}+\"?[,;\\t]\\s*\"?\\d)(#++|%++|!++|//++|\\*++)");

  private static final Pattern TRAILING_COMMENT =
      Pattern.compile("\\s(#(?![\\p{Lu}/0]++[!?]|N/?[AVD]\\b)|!|//|%\\s?[A-Za-z])");
  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\\t])\"[^\"]*+$");
  private static final int LONGEST_LINE = 200_000;
  private static final int MOST_LINES_IN_A_ROW = 30;

  /** The layout is judged on this many lines. */
  private static final int SAMPLE = 400;

  private final Separator separator;
  private final NumberText style;

  private TextFile(List<String> sample, Separator separator) {
    this.separator = separator;
    style = NumberText.of(sample.stream().flatMap(line -> separator.split(line).stream()).toList());
  }

  /** Returns what reads more lines that are laid out as a text's are. */
  public static Function<String, Row> rowsLike(String text) {
    TextFile layout = layoutOf(text);
    return line -> layout.row(0, line, layout.separator);
  }

  public static Sheet sheet(String text, int mostRows) {
    TextFile layout = layoutOf(text);
    layout.requireModestSize(text, mostRows);
    List<String> lines = text.lines().toList();
    List<Row> rows = new ArrayList<>();
    int headingWidth = 0;
    for (int first = 0; first < lines.size(); ) {
      int end = endOfRow(lines, first);
      Row row =
          layout.bestRow(first + 1, String.join(" ", lines.subList(first, end)), headingWidth);
      headingWidth =
          row.numberCount() == 0 && row.filled().size() > 2 ? row.cells().size() : headingWidth;
      rows.add(row);
      first = end;
    }
    return new Sheet("", rows, List.of());
  }

  /** Counts before anything is parsed, so that a huge file is refused at once. */
  private void requireModestSize(String text, int mostRows) {
    long lines = 0;
    long rows = 0;
    long cells = 0;
    for (Iterator<String> rest = text.lines().iterator(); rest.hasNext(); ) {
      String line = rest.next();
      Limits.require(line.length(), LONGEST_LINE, "characters in one line");
      Limits.require(++lines, Limits.MOST_CELLS / 2, "lines");
      Limits.require(Spelling.hasDigit(line) ? ++rows : rows, mostRows, "rows of numbers");
      cells += separator.count(line);
      Limits.require(cells, Limits.MOST_CELLS, "cells");
    }
  }

  /** A cell in quotes may be wrapped over several lines. A quote that never closes is only text. */
  private static int endOfRow(List<String> lines, int first) {
    String joined = lines.get(first);
    int end = first + 1;
    while (joined.indexOf('"') >= 0
        && joined.chars().filter(letter -> letter == '"').count() % 2 == 1
        && OPEN_QUOTE.matcher(joined).find()) {
      if (end == lines.size()
          || end - first == MOST_LINES_IN_A_ROW
          || isRowOfNumbers(lines.get(end))) {
        return first + 1;
      }
      joined += " " + lines.get(end++);
    }
    return end;
  }

  private static boolean isRowOfNumbers(String line) {
    return StringUtils.containsOnly(line, "0123456789 \t.,;")
        && Spelling.pieces(line, " \t.,;").size() > 1;
  }

  private static TextFile layoutOf(String text) {
    List<String> sample =
        text.lines()
            .peek(line -> Limits.require(line.length(), LONGEST_LINE, "characters in one line"))
            .filter(line -> !COMMENT_MARK.matcher(line).find() && Spelling.hasDigit(line))
            .limit(SAMPLE)
            .toList();
    List<TextFile> layouts =
        Stream.of(Separator.values()).map(separator -> new TextFile(sample, separator)).toList();
    List<Long> scores = layouts.stream().map(layout -> layout.score(sample)).toList();
    TextFile best = layouts.get(scores.indexOf(Collections.max(scores)));
    // Single spaces also stand inside numbers, as in "60 000" and "0.1 kg/s". Wider gaps never do.
    return best.separator != Separator.SPACES
        ? best
        : layouts.stream()
            .filter(
                layout ->
                    layout.separator == Separator.TAB || layout.separator == Separator.WIDE_GAPS)
            .filter(
                layout ->
                    layout.wholeRows(sample) >= Math.max(1, best.wholeRows(sample))
                        && layout.score(sample) < best.score(sample))
            .findFirst()
            .orElse(best);
  }

  /** The right separator gives many rows of numbers that all have the same shape. */
  private long score(List<String> sample) {
    return sample.stream()
        .map(line -> row(0, line, separator))
        .filter(Row::isData)
        .collect(
            Collectors.groupingBy(
                Row::filled,
                Collectors.summingLong(row -> 2L * row.numberCount() - row.filled().size())))
        .values()
        .stream()
        .max(Comparator.naturalOrder())
        .orElse(0L);
  }

  private long wholeRows(List<String> sample) {
    return sample.stream().map(line -> row(0, line, separator)).filter(TextFile::isWhole).count();
  }

  private static boolean isWhole(Row row) {
    return row.numberCount() >= 3 && row.numberCount() == row.filled().size();
  }

  /** Rows that were pasted in may have another separator than the rest. */
  private Row bestRow(int number, String line, int headingWidth) {
    Row row = row(number, line, separator);
    if (row.numberCount() == 0 && Spelling.hasDigit(line)) {
      return Stream.of(Separator.values())
          .map(other -> row(number, line, other))
          .filter(TextFile::isWhole)
          .findFirst()
          .orElse(row);
    }
    return separator == Separator.COMMA && row.cells().size() == headingWidth + 1
        ? withThousandsJoined(row)
        : row;
  }

  /** In "60,000,0.03" under two names, the first comma can only group thousands. */
  private Row withThousandsJoined(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    int[] splits =
        IntStream.range(1, cells.size())
            .filter(
                i ->
                    StringUtils.isNumeric(cells.get(i - 1))
                        && !Double.isNaN(
                            NumberText.DECIMAL_POINT.parse(cells.get(i - 1) + "," + cells.get(i))))
            .toArray();
    if (splits.length != 1) {
      return row;
    }
    String thousands = cells.remove(splits[0] - 1);
    cells.set(splits[0] - 1, thousands + cells.get(splits[0] - 1));
    return new Row(
        row.number(),
        cells,
        cells.stream().map(style::parse).toList(),
        row.text(),
        row.isComment(),
        row.placeOf());
  }

  private Row row(int number, String line, Separator between) {
    Matcher mark = COMMENT_MARK.matcher(line);
    boolean isComment = mark.find();
    String text = isComment ? line.substring(mark.end()) : line;
    Matcher trailing = TRAILING_COMMENT.matcher(text);
    boolean hasRemark =
        !isComment
            && trailing.find()
            && text.substring(0, trailing.start())
                .chars()
                .noneMatch(letter -> Character.isLetter(letter) && letter != 'e' && letter != 'E');
    List<String> cells = between.split(hasRemark ? text.substring(0, trailing.start()) : text);
    return new Row(
        number,
        cells,
        cells.stream().map(style::parse).toList(),
        text,
        isComment,
        column -> "line " + number);
  }
}
