package dev.volute.maps.internal.files;

import java.util.List;
import java.util.regex.Pattern;

/** Reads numbers as people write them. */
public enum NumberText {
  DECIMAL_POINT('.', ','),
  DECIMAL_COMMA(',', '.');

  private static final int LONGEST = 60;

  private final char mark;
  private final Pattern number;
  private final Pattern padding;

  NumberText(char mark, char grouping) {
    this.mark = mark;
    String groupings = grouping + "'\\u00A0\\u202F";
    padding = Pattern.compile("[" + groupings + " %]");
    String whole = "(\\d+|[1-9]\\d{0,2}([" + groupings + "]\\d{3})+)";
    number =
        Pattern.compile(
            "[-+\\u2212]?("
                + whole
                + "(["
                + mark
                + "]\\d*)?|["
                + mark
                + "]\\d+)([eEdD][-+]?\\d+)? ?%?");
  }

  /** Returns the style that reads the most cells. "1,234" suits both, and so decides nothing. */
  static NumberText of(List<String> cells) {
    return DECIMAL_COMMA.count(cells) > DECIMAL_POINT.count(cells) ? DECIMAL_COMMA : DECIMAL_POINT;
  }

  /** Returns NaN for what is not a finite number. "74 %" is 0.74. */
  public double parse(String cell) {
    if (cell.length() > LONGEST || !number.matcher(cell).matches()) {
      return Double.NaN;
    }
    String plain =
        padding
            .matcher(cell)
            .replaceAll("")
            .replace(mark, '.')
            .replace('\u2212', '-')
            .replace('d', 'e')
            .replace('D', 'e');
    double value = Double.parseDouble(plain) / (cell.endsWith("%") ? 100 : 1);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private long count(List<String> cells) {
    return cells.stream().filter(cell -> !Double.isNaN(parse(cell))).count();
  }
}
