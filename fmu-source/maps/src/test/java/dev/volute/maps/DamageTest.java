package dev.volute.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages the synthetic example map, one cell or row at a time. */
class DamageTest {
  private static final Path GOOD =
      Path.of(System.getProperty("volute.checkout"), "model-params/example-map.csv");
  private static final List<UnaryOperator<String>> CELL_FAULTS =
      List.of(
          cell -> "",
          cell -> "#DIV/0!",
          cell -> "#N/A",
          cell -> "n/a",
          cell -> "-",
          cell -> "####",
          cell -> cell + "*",
          cell -> "*" + cell,
          cell -> cell + " (1)",
          cell -> cell + "a",
          cell -> '"' + cell,
          cell -> cell.replace('.', ','),
          cell -> cell + " kg/h",
          cell -> "" + 10 * Double.parseDouble(cell),
          cell -> "" + Double.parseDouble(cell) / 10);
  private static final List<UnaryOperator<String>> ROW_FAULTS =
      List.of(
          row -> row.replace(',', ';'),
          row -> row.replace(',', '\t'),
          row -> row.replace(',', ' '),
          row -> row.replaceFirst(",", ";"),
          row -> "#" + row,
          row -> "," + row,
          row -> row + ",see note",
          row -> "check " + row,
          row -> '"' + row + '"',
          row -> row.substring(0, row.indexOf(',')),
          row -> row.replaceAll(",[^,]*$", ""));

  @TempDir Path folder;

  @Test
  void damageGivesTheRightMapARefusalOrAMessageThatNamesTheRow() throws IOException {
    List<String> good = Files.readAllLines(GOOD);
    List<MapPoint> points = MapReader.read(GOOD).points();
    Random random = new Random(12);
    List<Damage> damages = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      int index = good.size() - 1 - random.nextInt(points.size());
      String[] cells = good.get(index).split(",", -1);
      int column = random.nextInt(cells.length);
      cells[column] = CELL_FAULTS.get(random.nextInt(CELL_FAULTS.size())).apply(cells[column]);
      damages.add(
          new Damage(
              folder.resolve(i + "-map.csv"),
              index,
              i % 3 == 0
                  ? ROW_FAULTS.get(random.nextInt(ROW_FAULTS.size())).apply(good.get(index))
                  : String.join(",", cells)));
    }
    assertThat(damages.parallelStream().filter(damage -> damage.isSilent(good, points)).toList())
        .isEmpty();
  }

  private record Damage(Path file, int index, String row) {
    boolean isSilent(List<String> good, List<MapPoint> points) {
      List<String> lines = new ArrayList<>(good);
      lines.set(index, row);
      try {
        MapReading reading = MapReader.read(Files.write(file, lines), MapOptions.NONE);
        return !reading.map().points().equals(points)
            && !(reading.summary() + reading.warnings())
                .matches("(?s).*line " + (index + 1) + "\\b.*");
      } catch (VoluteException refusal) {
        assertThat(refusal).hasMessageContaining("map.csv: ");
        return false;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void aSlippedDecimalPointIsNamedWithTheLikelyValueAndCanBeLeftOut() throws IOException {
    assertThat(MapReader.read(GOOD, MapOptions.NONE).warnings()).isEmpty();
    Path file =
        Files.writeString(
            folder.resolve("typo.csv"),
            Files.readString(GOOD).replace(",1.923,0.783", ",1.923,0.0783"));
    assertThat(MapReader.read(file, MapOptions.NONE).warnings())
        .singleElement()
        .asString()
        .matches(
            "line 34: efficiency is 0.0783, but its neighbours suggest about 0.7[789].*--drop-suspects.");
    assertThat(MapReader.read(file, MapOptions.NONE.withoutSuspects()).map().points())
        .hasSize(55)
        .allMatch(point -> point.efficiency() > 0.5);
  }
}
