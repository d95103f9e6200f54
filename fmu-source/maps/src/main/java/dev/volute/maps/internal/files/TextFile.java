package dev.volute.maps.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.VoluteException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a table in text, whatever its encoding, separator and decimal mark. */
final class TextFile {
  private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*+\"?(#++|%++|!++|//++|\\*++)");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s(#|!|//|%\\s?[A-Za-z])");
  private static final int LONGEST_LINE = 200_000;

  /** The layout is judged on this many lines. */
  private static final int SAMPLE = 400;

  private TextFile() {}

  static Sheet sheet(byte[] bytes) {
    List<String> lines = decode(bytes).lines().limit(Limits.MOST_CELLS + 1).toList();
    Limits.require(lines.size(), Limits.MOST_CELLS, "lines");
    lines.forEach(line -> Limits.require(line.length(), LONGEST_LINE, "characters in one line"));
    List<String> sample =
        lines.stream()
            .filter(
                line ->
                    !COMMENT_MARK.matcher(line).find() && line.chars().anyMatch(Character::isDigit))
            .limit(SAMPLE)
            .toList();
    Map<Separator, Long> scores = new EnumMap<>(Separator.class);
    Stream.of(Separator.values())
        .forEach(candidate -> scores.put(candidate, score(sample, candidate)));
    Separator separator = Collections.max(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
    NumberText style = styleOf(sample, separator);
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    for (String line : lines) {
      Row row = row(rows.size() + 1, line, separator, style);
      cells += row.cells().size();
      Limits.require(cells, Limits.MOST_CELLS, "cells");
      rows.add(row);
    }
    return new Sheet("", rows, (line, column) -> "line " + line);
  }

  /** Without a byte order mark, UTF-16 shows in its zero bytes, and a code page in bad UTF-8. */
  private static String decode(byte[] bytes) {
    String text;
    if (bytes.length >= 2
        && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else if (bytes.length >= 2
        && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0))) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else {
      try {
        text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, Charset.forName("windows-1252"));
      }
    }
    if (text.indexOf('\0') >= 0) {
      throw new VoluteException(
          "it is neither text, a workbook nor a MATLAB file. Save the table as CSV.");
    }
    return text.replace("\uFEFF", "").replace("\u001A", "");
  }

  /** The right separator gives many rows of numbers that all have the same shape. */
  private static long score(List<String> sample, Separator separator) {
    NumberText style = styleOf(sample, separator);
    return sample.stream()
        .map(line -> row(0, line, separator, style))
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

  private static NumberText styleOf(List<String> sample, Separator separator) {
    return NumberText.of(sample.stream().flatMap(line -> separator.split(line).stream()).toList());
  }

  private static Row row(int number, String line, Separator separator, NumberText style) {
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
    List<String> cells = separator.split(hasRemark ? text.substring(0, trailing.start()) : text);
    return new Row(number, cells, cells.stream().map(style::parse).toList(), text, isComment);
  }
}
