package dev.volute.maps.internal.files;

import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads numbers as people write them. */
public enum NumberText {
  DECIMAL_POINT('.', ','),
  DECIMAL_COMMA(',', '.');

  private static final int LONGEST = 60;

  private static final Pattern PLAIN = Pattern.compile("-?\\d{1,15}(\\.\\d{1,20})?");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?\\d)[ \\u00A0]*+(?![eEdD][-+]?\\d)((?:[\\p{L}°]|(?<= )1/)[^\\s=:]*+)");

  private final char mark;
  private final Pattern number;
  private final String padding;

  NumberText(char mark, char grouping) {
    this.mark = mark;
    String groupings = grouping + "' \u2019\u00A0\u2009\u202F";
    padding = groupings + "%";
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

  /** Returns NaN for what is not a finite number. "74 %" is 0.74, and a known unit is left off. */
  public double parse(String cell) {
    if (mark == '.' && PLAIN.matcher(cell).matches()) {
      return Double.parseDouble(cell);
    }
    if (cell.length() > LONGEST) {
      return Double.NaN;
    }
    if (!number.matcher(cell).matches()) {
      String unit = unitOf(cell);
      return unit.isEmpty() || (!Unit.isKnown(unit) && !Unit.isGauge(unit))
          ? Double.NaN
          : parse(cell.substring(0, cell.length() - unit.length()).replace('\u00A0', ' ').strip());
    }
    String plain =
        StringUtils.replaceChars(cell, padding, "")
            .replace(mark, '.')
            .replace('\u2212', '-')
            .replace('d', 'e')
            .replace('D', 'e');
    double value = Double.parseDouble(plain) / (cell.endsWith("%") ? 100 : 1);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns the word that ends a cell, as in "0.1 kg/s". A letter alone may be a footnote's. */
  static String unitOf(String cell) {
    if (cell.length() > LONGEST || !Spelling.hasLetter(cell)) {
      return "";
    }
    Matcher found = WITH_UNIT.matcher(cell);
    return found.matches()
            && (found.group(2).length() > 1 || cell.endsWith(" K") || cell.endsWith(" s"))
        ? found.group(2)
        : "";
  }

  private long count(List<String> cells) {
    return cells.stream().filter(cell -> !Double.isNaN(parse(cell))).count();
  }
}
