package dev.volute.maps.internal.tables;

import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.model.VoluteException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Joins the maps of one turbine at several positions of its vanes, which a column or their titles
 * give.
 */
final class VanePositions {
  private final @Nullable String column;
  private final List<Double> fromTitles = new ArrayList<>();

  /** Takes the user's name for the column, if any. */
  VanePositions(@Nullable String column) {
    this.column = column;
  }

  /** Returns the one turbine of some tables, or the one that the user has named. */
  FoundMap mapAmong(List<Columns> tables, @Nullable String choice) {
    List<Columns> withColumn =
        tables.stream().filter(table -> !table.spare(isPosition(table)).isEmpty()).toList();
    if (!withColumn.isEmpty()
        && choice == null
        && withColumn.stream()
            .allMatch(table -> table.table().labels().equals(withColumn.get(0).table().labels()))) {
      return new FoundMap("", withColumn);
    } else if (column != null && withColumn.isEmpty()) {
      throw new VoluteException(
          "--position-column " + Spelling.quote(column) + " names no spare column of the map.");
    }
    List<FoundMap> maps = FoundMap.among(tables);
    if (choice != null
        || !maps.stream()
            .allMatch(
                map ->
                    map.position().isPresent()
                        && map.parts().get(0).matches(maps.get(0).parts().get(0)))) {
      return FoundMap.choose(maps, choice);
    }
    maps.forEach(
        map ->
            fromTitles.addAll(
                Collections.nCopies(
                    map.joined().table().rows().size(), map.position().orElseThrow())));
    return new FoundMap("", maps.stream().flatMap(map -> map.parts().stream()).toList());
  }

  /** Returns the position in each row of that map, or none. */
  List<Double> in(Columns map) {
    return map.take(isPosition(map), "the vanes' position").orElse(fromTitles);
  }

  private Predicate<Label> isPosition(Columns table) {
    return column == null
        ? Label::namesPosition
        : label ->
            table
                .table()
                .find(column)
                .filter(found -> table.table().label(found).equals(label))
                .isPresent();
  }
}
