package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.SpeedText;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a sheet into tables, at its rows of text. A row that has lost some numbers stays a row. */
final class TableFinder {
  private static final int MOST_TABLES = 2000;

  /** What stands in a cell in place of a number: an error, a dash, or a number with a mark. */
  private static final Pattern SPOILT =
      Pattern.compile("(?i)#.*|a formula .*|n[/.]?a\\.?|nan|-?inf|null|[^\\p{L}]+\\p{L}?\\)?");

  private final Sheet sheet;
  private final Collection<String> chosen;
  private final Grids grids;
  private final List<Table> tables = new ArrayList<>();
  private final List<Row> text = new ArrayList<>(); // since the last row of numbers
  private @Nullable Table open;
  private boolean afterGap;
  private int headings;

  private TableFinder(Sheet sheet, Collection<String> chosen, Measure curves) {
    this.sheet = sheet;
    this.chosen = chosen;
    grids = new Grids(sheet, curves);
  }

  /**
   * Returns a sheet's tables.
   *
   * @param chosen the column names that the user has given
   * @param curves what traced curves hold, if nothing says
   */
  static List<Table> of(Sheet sheet, Collection<String> chosen, Measure curves) {
    TableFinder finder = new TableFinder(sheet, chosen, curves);
    for (int index = 0; index < sheet.rows().size(); ) {
      index = finder.read(index);
    }
    finder.tables.addAll(finder.grids.tables());
    return finder.tables;
  }

  /** Returns the index of the next row to read. */
  private int read(int index) {
    Row row = sheet.rows().get(index);
    if (row.isBlank()) {
      afterGap = true;
      return index + 1;
    }
    int afterGrid = open == null || afterGap || !text.isEmpty() ? grids.read(index, text) : index;
    if (afterGrid > index) {
      text.clear();
      open = null;
      return afterGrid;
    }
    if (row.isData()) {
      addData(row);
    } else if (open != null
        && (text.isEmpty() || text.get(text.size() - 1).isComment())
        && isDamagedRowOf(open, row)) {
      open.rows().add(row); // Reading its cells will name the fault.
    } else {
      text.add(row);
    }
    return index + 1;
  }

  private boolean isDamagedRowOf(Table table, Row row) {
    boolean keepsShape =
        !afterGap
            && !row.isComment()
            && row.numberCount() > 0
            && row.filled().equals(table.rows().get(0).filled());
    return (table.rows().size() > 1 || table.labels().stream().anyMatch(Label::isKnown))
        && (keepsShape || isWordless(row, table.rows().get(0)));
  }

  /** A row with no word in it is neither a title nor a heading, unless it states a speed. */
  private static boolean isWordless(Row row, Row whole) {
    List<Integer> filled = row.filled();
    boolean statesSpeeds =
        filled.stream().allMatch(column -> SpeedText.in(row.cell(column)).isPresent());
    boolean hasNumbers =
        row.numberCount() >= Math.min(2, whole.filled().size() - 1)
            || filled.stream().anyMatch(column -> row.cell(column).startsWith("#"))
            || filled.stream().filter(column -> Spelling.hasDigit(row.cell(column))).count() > 1;
    return !row.isComment()
        && !statesSpeeds
        && hasNumbers
        && filled.stream()
            .allMatch(
                column ->
                    !Double.isNaN(row.value(column)) || SPOILT.matcher(row.cell(column)).matches());
  }

  private void addData(Row row) {
    Limits.require(
        text.isEmpty() ? headings : ++headings, MOST_TABLES, "rows of text between numbers");
    List<Row> rows = new ArrayList<>(List.of(row));
    // A table's first rows may be so damaged that they look like text.
    while (!text.isEmpty() && isDamagedFirstRow(text.get(text.size() - 1), row)) {
      rows.add(0, text.remove(text.size() - 1));
    }
    Heading heading = text.isEmpty() ? Heading.NONE : Heading.of(text, row, chosen);
    Table before = open;
    if (before != null && continues(before, row, heading)) {
      before.rows().addAll(rows);
    } else {
      Limits.require(tables.size(), MOST_TABLES, "separate tables");
      boolean inherits =
          before != null
              && heading.labels().isEmpty()
              && !text.isEmpty()
              && row.filled().size() == before.rows().get(0).filled().size();
      open =
          new Table(
              sheet,
              text.stream().filter(above -> !heading.rows().contains(above)).toList(),
              before != null && inherits ? before.labels() : heading.labels(),
              rows,
              heading.rows().stream().map(Row::number).collect(Collectors.toSet()),
              false);
      tables.add(open);
    }
    text.clear();
    afterGap = false;
  }

  private static boolean isDamagedFirstRow(Row above, Row whole) {
    boolean keepsShape =
        !above.isComment()
            && above.filled().equals(whole.filled())
            && !Double.isNaN(above.value(whole.filled().get(0)));
    return keepsShape || isWordless(above, whole);
  }

  private boolean continues(Table table, Row row, Heading heading) {
    int width = table.rows().get(0).filled().size();
    boolean isNamed = table.labels().stream().anyMatch(Label::isKnown);
    if (text.isEmpty()) {
      // In the midst of a table, a short row has lost a cell. Apart from it, it is another matter.
      boolean isStray = table.rows().size() == 1 && !isNamed && width < row.filled().size() - 1;
      return !isStray && (!afterGap || row.filled().size() >= width || isNamed);
    }
    return !afterGap
        && !heading.namesMeasures()
        && text.stream().allMatch(above -> above.isComment() && !isTitle(above));
  }

  private static boolean isTitle(Row row) {
    String comment = row.text();
    // A row of the table that is commented out may hold a speed too, among other numbers.
    return SpeedText.in(comment)
            .filter(speed -> !row.looksLikeData() || speed.rest().isEmpty())
            .isPresent()
        || Stream.of("variant", "turbine", "other_topic")
            .anyMatch(group -> Vocabulary.mentions(comment, group));
  }
}
