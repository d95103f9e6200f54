package dev.volute.maps;

import dev.volute.model.Inlet;
import dev.volute.model.Numbers;
import dev.volute.model.VoluteException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a map in the clean format. */
public final class MapReader {
  private static final List<String> COLUMNS =
      List.of("speed_rpm", "mass_flow_kg_s", "pressure_ratio", "efficiency");

  private MapReader() {}

  public static CompressorMap read(Path file) {
    NumberTable table = NumberTable.read(file);
    try {
      List<double[]> columns = COLUMNS.stream().map(table::column).toList();
      List<MapPoint> points = new ArrayList<>();
      for (int row = 0; row < table.rowCount(); row++) {
        for (int i = 0; i < COLUMNS.size(); i++) {
          double value = columns.get(i)[row];
          boolean isEfficiency = i == 3;
          if (value <= 0 || (isEfficiency && value > 1)) {
            throw new VoluteException(
                table.place(row)
                    + ": "
                    + COLUMNS.get(i)
                    + " is "
                    + Numbers.brief(value)
                    + ", but must be above 0"
                    + (isEfficiency ? " and at most 1" : "")
                    + ". Correct it or remove the row.");
          }
        }
        points.add(
            new MapPoint(
                columns.get(0)[row],
                columns.get(1)[row],
                columns.get(2)[row],
                columns.get(3)[row]));
      }
      Inlet reference =
          new Inlet(
              table.setting("T_ref_K").orElse(Inlet.STANDARD.temperature()),
              table.setting("p_ref_Pa").orElse(Inlet.STANDARD.pressure()));
      return CompressorMap.of(
          file.getFileName().toString(), points, reference, table.setting("D2_m"));
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }
}
