package dev.volute.maps.internal.facts;

import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.tables.Table;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text around a map that may state something: a row's text, or a column's name with its value.
 *
 * @param sheet where the row is to be accounted for, if anywhere
 */
record Note(@Nullable Sheet sheet, Row row, String words, Fact.Source source) {
  /** A longer text is a paragraph or a row of some table, and states nothing. */
  private static final int LONGEST = 400;

  /**
   * Tells whether the note is a column's name, or a row of them, which speak only for their own.
   */
  boolean isHeading() {
    return row.isData()
        || row.cells().stream().filter(cell -> new Label(cell, "").isKnown()).count() > 2;
  }

  /**
   * Returns the map's own titles, the rest of its sheet, and sheets that hold no tables of points.
   * What is said under a heading about the other machine, a turbine or a compressor, is left out.
   */
  static List<Note> around(MapSource source, List<Sheet> sheets) {
    Table map = source.main().table();
    MapKind other = source.main().kind().other();
    return Stream.of(
            inRows(map.sheet(), map.titles(), Fact.Source.TITLE, other),
            namedValues(map, Fact.Source.TITLE),
            onSheet(map.sheet(), source, Fact.Source.SAME_SHEET, other),
            sheets.stream()
                .filter(sheet -> !other.isAloneIn(sheet.name()) && holdsOnlyNotes(sheet, source))
                .flatMap(sheet -> onSheet(sheet, source, Fact.Source.OTHER_SHEET, other).stream())
                .toList())
        .flatMap(List::stream)
        .filter(note -> note.words.length() <= LONGEST)
        .toList();
  }

  private static boolean holdsOnlyNotes(Sheet sheet, MapSource source) {
    return source.tables().stream()
        .noneMatch(
            table ->
                table.table().sheet().name().equals(sheet.name())
                    && table.table().rows().size() > 3);
  }

  private static List<Note> onSheet(
      Sheet sheet, MapSource source, Fact.Source rank, MapKind other) {
    List<Note> notes =
        new ArrayList<>(
            inRows(
                sheet,
                sheet.rows().stream()
                    .filter(
                        row ->
                            !row.isBlank()
                                && (!row.isData() || !row.unit(row.filled().get(1)).isEmpty()))
                    .limit(Limits.MOST_POINTS)
                    .toList(),
                rank,
                other));
    source.tables().stream()
        .map(Columns::table)
        .filter(table -> table.rows().size() == 1 && table.sheet().name().equals(sheet.name()))
        .forEach(table -> notes.addAll(namedValues(table, rank)));
    return notes;
  }

  /**
   * Leaves out what stands under a heading that names the other machine, up to the next mention of
   * the map's own.
   */
  private static List<Note> inRows(Sheet sheet, List<Row> rows, Fact.Source rank, MapKind other) {
    List<Note> notes = new ArrayList<>();
    boolean isOfOther = false;
    for (Row row : rows) {
      boolean isHeading = !Spelling.hasDigit(row.text()) && Spelling.words(row.text()).size() <= 3;
      isOfOther =
          !other.other().isNamedIn(row.text())
              && (isOfOther || (isHeading && other.isAloneIn(row.text())));
      if (!isOfOther) {
        notes.add(new Note(sheet, row, row.text(), rank));
      }
    }
    return notes;
  }

  /** A column's name may state a value itself, and a column that never changes states its own. */
  private static List<Note> namedValues(Table table, Fact.Source rank) {
    Row first = table.rows().get(0);
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < table.labels().size(); i++) {
      int column = i;
      String name = table.labels().get(column).name();
      boolean isConstant =
          !first.cell(column).isEmpty()
              && table.rows().stream()
                  .allMatch(
                      row ->
                          row.cell(column).isEmpty()
                              || row.cell(column).equals(first.cell(column)));
      notes.add(
          new Note(
              table.sheet(),
              first,
              isConstant && !table.labels().get(column).isKnown()
                  ? name + " = " + first.cell(column)
                  : name.replace(':', ' '),
              rank));
    }
    return notes;
  }
}
