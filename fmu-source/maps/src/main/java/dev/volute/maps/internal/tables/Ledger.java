package dev.volute.maps.internal.tables;

import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.words.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Accounts for a file: each row and column is used, is known to be harmless, or is named. */
public final class Ledger {
  private static final int MOST_RUNS = 12;

  private final List<Sheet> sheets;
  private final List<Columns> tables;
  private final List<Columns> read = new ArrayList<>();

  /** The numbers of the used rows, by the sheet's place in the file. */
  private final Map<Integer, Set<Integer>> used = new HashMap<>();

  /** Takes all of a file's sheets and tables. */
  Ledger(List<Sheet> sheets, List<Columns> tables) {
    this.sheets = sheets;
    this.tables = new ArrayList<>(tables);
  }

  /** Notes that a map's tables are used, and returns them as one. */
  public Columns use(FoundMap map) {
    for (Columns part : map.parts()) {
      Table table = part.table();
      usedIn(table.sheet()).addAll(table.lines());
      table.rows().forEach(row -> use(table.sheet(), row));
      tables.removeIf(
          other ->
              other.table().labels().equals(table.labels())
                  && other.table().rows().contains(table.rows().get(0)));
    }
    Columns joined = map.joined();
    read.add(joined);
    return joined;
  }

  public void use(Sheet sheet, Row row) {
    usedIn(sheet).add(row.number());
  }

  /**
   * Names all that was not used. Blank rows are harmless, and so are comments that hold no data.
   */
  public List<String> passedOver() {
    Set<String> items = new LinkedHashSet<>();
    Set<String> usedNames =
        read.stream().map(columns -> columns.table().sheet().name()).collect(Collectors.toSet());
    for (Sheet sheet : sheets) {
      if (!usedIn(sheet).isEmpty()) {
        items.addAll(unusedRows(sheet));
        items.addAll(sheet.leftOut());
      } else if (!usedNames.contains(sheet.name())
          && !sheet.rows().stream().allMatch(Row::isBlank)) {
        items.add(
            sheet.name().isEmpty()
                ? "the other variables"
                : "all of " + Spelling.quote(sheet.name()));
      }
    }
    read.stream()
        .filter(columns -> !columns.unread().isEmpty())
        .forEach(columns -> items.add("the column(s) " + columns.names(columns.unread(), ", ")));
    tables.stream()
        .filter(
            other -> usedIn(other.table().sheet()).contains(other.table().rows().get(0).number()))
        .forEach(
            beside ->
                items.add(
                    "the column(s) "
                        + beside.names(beside.table().columns(), ", ")
                        + " beside the map"));
    return List.copyOf(items);
  }

  private List<String> unusedRows(Sheet sheet) {
    Set<Integer> numbers = usedIn(sheet);
    List<List<Row>> runs = new ArrayList<>();
    boolean isOpen = false;
    for (Row row : sheet.rows()) {
      if (numbers.contains(row.number())) {
        isOpen = false;
      } else if (row.isComment()
          ? row.numberCount() > 1 && 2 * row.numberCount() >= row.filled().size()
          : !row.isBlank()) {
        if (!isOpen) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(row);
        isOpen = true;
      }
    }
    List<String> names =
        new ArrayList<>(runs.stream().limit(MOST_RUNS).map(Ledger::describe).toList());
    if (runs.size() > MOST_RUNS) {
      names.add(
          runs.stream().skip(MOST_RUNS).mapToInt(List::size).sum()
              + " more row(s) from "
              + placeOf(runs.get(MOST_RUNS).get(0))
              + " on");
    }
    return names;
  }

  private static String describe(List<Row> run) {
    Row first = run.get(0);
    return placeOf(first)
        + (run.size() > 1 ? " to " + placeOf(run.get(run.size() - 1)) : "")
        + " ("
        + (first.isComment() ? "a comment: " : "")
        + Spelling.quote(StringUtils.normalizeSpace(Table.textOf(first)))
        + ")";
  }

  private static String placeOf(Row row) {
    return row.place(row.filled().get(0));
  }

  @SuppressWarnings("ReferenceEquality") // Comparing sheets by their rows would be slow.
  private Set<Integer> usedIn(Sheet sheet) {
    int index =
        IntStream.range(0, sheets.size())
            .filter(i -> sheets.get(i) == sheet)
            .findFirst()
            .orElseThrow();
    return used.computeIfAbsent(index, key -> new HashSet<>());
  }
}
