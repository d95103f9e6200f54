package dev.volute.maps.internal.tables;

import dev.volute.maps.Measure;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a sheet into tables, at its rows of text. */
final class TableFinder {
  /** A title with such a word begins something other than more of the same table. */
  private static final Pattern OTHER_TOPIC =
      Pattern.compile("(?i)surge|choke|stall|limit|turbine|contour|island|operating|pump");

  private static final int MOST_TABLES = 2000;

  private final Sheet sheet;
  private final Collection<String> chosen;
  private final List<Table> tables = new ArrayList<>();
  private final List<Row> text = new ArrayList<>(); // since the last row of numbers
  private boolean afterGap;
  private int headings;

  private TableFinder(Sheet sheet, Collection<String> chosen) {
    this.sheet = sheet;
    this.chosen = chosen;
  }

  /** {@code chosen} holds the column names that the user has given. */
  static List<Table> of(Sheet sheet, Collection<String> chosen) {
    TableFinder cutter = new TableFinder(sheet, chosen);
    sheet.rows().forEach(cutter::add);
    return cutter.tables;
  }

  private void add(Row row) {
    Table open = tables.isEmpty() ? null : tables.get(tables.size() - 1);
    boolean hasTitle = text.stream().limit(MOST_TABLES).anyMatch(above -> !above.isComment());
    if (row.isBlank()) {
      afterGap = true;
    } else if (row.isData()) {
      addData(row, open);
    } else if (open != null && !hasTitle && isDamagedRowOf(open, row)) {
      open.rows().add(row); // Reading its cells will name the fault.
    } else {
      text.add(row);
    }
  }

  /** A row of the table's own shape that begins with a number is neither a title nor a heading. */
  private boolean isDamagedRowOf(Table table, Row row) {
    boolean sameShape = row.filled().equals(table.columns());
    return !row.isComment()
        && (table.rows().size() > 1 || namesMeasures(table.labels()))
        && ((sameShape && row.numberCount() > 0)
            || (!afterGap
                && row.numberCount() == row.filled().size()
                && row.filled().contains(table.columns().get(1))));
  }

  private void addData(Row row, @Nullable Table open) {
    Limits.require(
        text.isEmpty() ? headings : ++headings, MOST_TABLES, "rows of text between numbers");
    List<Label> labels = text.isEmpty() ? List.of() : Heading.labels(text, row, chosen);
    if (open != null && continues(open, row, labels)) {
      text.stream()
          .filter(above -> labels.isEmpty() && !above.isComment())
          .forEach(
              title ->
                  open.remarks()
                      .add("skipped the text at " + sheet.placeOf().apply(title.number(), 0)));
      open.rows().add(row);
    } else {
      Limits.require(tables.size(), MOST_TABLES, "separate tables");
      List<Row> rows = new ArrayList<>(damagedRowsAbove(row));
      rows.add(row);
      tables.add(new Table(sheet, labels, rows, new ArrayList<>()));
    }
    text.clear();
    afterGap = false;
  }

  /** A table's first rows may be so damaged that they look like text. */
  private List<Row> damagedRowsAbove(Row row) {
    return text.stream()
        .filter(above -> !above.isComment() && above.filled().equals(row.filled()))
        .filter(above -> !Double.isNaN(above.value(row.filled().get(0))))
        .toList();
  }

  private boolean continues(Table open, Row row, List<Label> labels) {
    int width = open.columns().size();
    if (text.isEmpty()) {
      // A short row in the midst of a table has lost a cell. Before or after it, it is another
      // matter.
      boolean isStray =
          open.rows().size() == 1
              && !namesMeasures(open.labels())
              && width < row.filled().size() - 1;
      return !isStray && (!afterGap || row.filled().size() >= width);
    }
    boolean sameNames =
        !namesMeasures(labels)
            ? open.rows().size() > 1 || text.stream().allMatch(Row::isComment)
            : labels.equals(open.labels());
    return sameNames
        && row.filled().size() == width
        && text.stream()
            .noneMatch(
                title ->
                    title.text().length() < 200
                        && OTHER_TOPIC.matcher(title.text()).find()
                        && (!title.isComment() || afterGap));
  }

  private static boolean namesMeasures(List<Label> labels) {
    return labels.stream().anyMatch(label -> Stream.of(Measure.values()).anyMatch(label::means));
  }
}
