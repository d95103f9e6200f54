package dev.volute.maps.internal.points;

import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.tables.Columns;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.tables.Table;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** Text around a map that may state a value: a row's text, or a column's name with its value. */
record Note(Sheet sheet, Row row, String words) {
  /**
   * Returns the map's own titles, then the rest of its sheet, and then sheets that hold no tables
   * of points.
   */
  static List<List<Note>> nearestFirst(List<Sheet> sheets, MapSource source) {
    Table map = source.main().table();
    List<Note> own = new ArrayList<>(inRows(map.sheet(), map.titles()));
    own.addAll(namedValues(map));
    return List.of(
        own,
        onSheet(map.sheet(), source),
        sheets.stream()
            .filter(sheet -> holdsOnlyNotes(sheet, source))
            .flatMap(sheet -> onSheet(sheet, source).stream())
            .toList());
  }

  private static boolean holdsOnlyNotes(Sheet sheet, MapSource source) {
    return !Vocabulary.isOfTurbine(sheet.name())
        && source.tables().stream()
            .noneMatch(
                table ->
                    table.table().sheet().name().equals(sheet.name())
                        && table.table().rows().size() > 3);
  }

  private static List<Note> onSheet(Sheet sheet, MapSource source) {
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
                    .toList()));
    source.tables().stream()
        .map(Columns::table)
        .filter(table -> table.rows().size() == 1 && table.sheet().name().equals(sheet.name()))
        .forEach(table -> notes.addAll(namedValues(table)));
    return notes;
  }

  /**
   * Leaves out what stands under a heading such as "Turbine", up to the next about the compressor.
   */
  private static List<Note> inRows(Sheet sheet, List<Row> rows) {
    List<Note> notes = new ArrayList<>();
    boolean isOfTurbine = false;
    for (Row row : rows) {
      boolean isHeading =
          row.text().chars().noneMatch(Character::isDigit)
              && Spelling.words(row.text()).size() <= 3;
      isOfTurbine =
          !Vocabulary.mentions(row.text(), "compressor")
              && (isOfTurbine || (isHeading && Vocabulary.isOfTurbine(row.text())));
      if (!isOfTurbine) {
        notes.add(new Note(sheet, row, row.text()));
      }
    }
    return notes;
  }

  /** A column's name may state a value itself, and a column that never changes states its own. */
  private static List<Note> namedValues(Table table) {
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
                  : name.replace(':', ' ')));
    }
    return notes;
  }
}
