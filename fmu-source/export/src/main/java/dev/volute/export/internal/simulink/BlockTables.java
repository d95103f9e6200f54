package dev.volute.export.internal.simulink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.volute.model.MapExtent;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** The parameters of one of Simulink's own blocks, which check its rules as they are put in. */
public final class BlockTables {
  private static final int HEADER_TEXT = 116;

  /** Each value has a page for each step of its third axis. */
  private final Map<String, double[][][]> values = new LinkedHashMap<>();

  BlockTables put(String name, double... row) {
    return put(name, new double[][] {row}, value -> true, "finite");
  }

  BlockTables putRising(String name, double[] row) {
    require(IntStream.range(1, row.length).allMatch(i -> row[i] > row[i - 1]), name, "rising");
    return put(name, row);
  }

  /** Takes a row for each speed. */
  BlockTables put(String name, double[][] table, DoublePredicate rule, String ruleText) {
    return put(name, new double[][][] {table}, rule, ruleText);
  }

  BlockTables put(String name, double[][][] pages, DoublePredicate rule, String ruleText) {
    require(
        Stream.of(pages)
            .flatMap(Stream::of)
            .flatMapToDouble(Arrays::stream)
            .allMatch(value -> Double.isFinite(value) && rule.test(value)),
        name,
        ruleText);
    values.put(name, pages);
    return this;
  }

  static void require(boolean holds, String name, String rule) {
    if (!holds) {
      throw new VoluteException(
          "the block needs "
              + name
              + " to be "
              + rule
              + ", which this machine's table is not. Use the FMU, or fit another model.");
    }
  }

  /**
   * Returns the speeds of a table in rpm: the measured ones, and evenly spaced ones around them.
   */
  static double[] speeds(MapExtent map, double lowestShare, double highestShare) {
    double spacing = map.maxSpeed() / 50;
    NavigableSet<Double> speeds =
        map.lines().stream()
            .map(MapExtent.Span::speed)
            .collect(Collectors.toCollection(TreeSet::new));
    for (long i = Math.round(50 * lowestShare); i <= 50 * highestShare; i++) {
      if (speeds.subSet((i - 0.3) * spacing, (i + 0.3) * spacing).isEmpty()) {
        speeds.add(i * spacing);
      }
    }
    return speeds.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static Matrix matrix(double[][][] pages) {
    int rows = pages[0].length;
    int columns = pages[0][0].length;
    Matrix matrix =
        pages.length == 1
            ? Mat5.newMatrix(rows, columns)
            : Mat5.newMatrix(new int[] {rows, columns, pages.length});
    // MATLAB counts down the rows first.
    for (int i = 0; i < matrix.getNumElements(); i++) {
      matrix.setDouble(i, pages[i / (rows * columns)][i % rows][i / rows % columns]);
    }
    return matrix;
  }

  /** Returns the same bytes for the same tables. */
  public byte[] toMatFile() {
    int count =
        values.values().stream()
            .mapToInt(pages -> pages.length * pages[0].length * pages[0][0].length)
            .sum();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * count + 4096);
    try (MatFile file = Mat5.newMatFile()) {
      values.forEach((name, pages) -> file.addArray(name, matrix(pages)));
      Mat5.newWriter(Sinks.wrap(bytes.order(ByteOrder.LITTLE_ENDIAN))).writeMat(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bytes.put(
        0,
        Numbers.format("%-" + HEADER_TEXT + "s", "MATLAB 5.0 MAT-file, made by Volute")
            .getBytes(UTF_8));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
