package dev.volute.maps.internal.logs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.volute.maps.internal.files.Encoding;
import dev.volute.maps.internal.files.Limits;
import dev.volute.maps.internal.files.Row;
import dev.volute.maps.internal.files.Sheet;
import dev.volute.maps.internal.files.TextFile;
import dev.volute.maps.internal.tables.MapSource;
import dev.volute.maps.internal.tables.Table;
import dev.volute.maps.internal.words.Label;
import dev.volute.maps.internal.words.MapKind;
import dev.volute.maps.internal.words.Spelling;
import dev.volute.maps.internal.words.Unit;
import dev.volute.maps.internal.words.Vocabulary;
import dev.volute.model.VoluteException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A log's samples, in rpm and SI units, with absolute pressures.
 *
 * @param samples each has a value for every signal, or NaN
 */
public record LogFile(
    String name, Set<Signal> signals, List<double[]> samples, List<String> assumptions) {
  /** A smaller pressure is in bar, kPa or hPa. */
  public static final double LEAST_PASCALS = 2000;

  private static final int MOST_BYTES = 300_000_000;
  private static final int MOST_SAMPLES = 2_000_000;

  /** Samples that lie more seconds apart are steady points. */
  private static final double LONGEST_STEP = 1.5;

  /** Of a text that is longer than this, only the start is searched for its layout. */
  private static final int HEAD_BYTES = 200_000;

  /**
   * What the user says of a log.
   *
   * @param columns by name, or by number from 1. An empty name leaves a signal out.
   * @param held the values of signals that it lacks
   * @param ambientPressure in Pa, for gauge pressures
   */
  public record Options(
      Map<Signal, String> columns,
      Map<Signal, Double> held,
      @Nullable Double ambientPressure,
      boolean isTurbineAlone) {}

  public static LogFile read(Path file, Options options) {
    try (InputStream in = Files.newInputStream(file)) {
      Limits.require(Files.size(file), MOST_BYTES, "bytes");
      byte[] head = in.readNBytes(HEAD_BYTES);
      String text = new String(head, ISO_8859_1);
      if (head.length < HEAD_BYTES || text.indexOf('\0') >= 0 || text.indexOf('\n') < 0) {
        Table table =
            tableIn(
                Sheet.allIn(Files.readAllBytes(file), Limits.MOST_CELLS, MapKind.COMPRESSOR),
                options);
        return of(file, table, table.rows().stream(), options);
      }
      Limits.require(Files.size(file) * text.lines().count() / HEAD_BYTES, MOST_SAMPLES, "samples");
      String start = Encoding.decode(Arrays.copyOf(head, text.lastIndexOf('\n')));
      Table table = tableIn(List.of(TextFile.sheet(start, Limits.MOST_CELLS)), options);
      try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
        return of(
            file,
            table,
            lines.parallel().map(TextFile.rowsLike(start)).filter(Row::isData),
            options);
      }
    } catch (IOException e) {
      throw VoluteException.cannot("read", file, e);
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  /** Returns the time between samples, in s. It is 0 for steady points. */
  public double step() {
    double step = new Channel(Signal.TIME, samples).usualStep();
    return step > 0 && step <= LONGEST_STEP ? step : 0;
  }

  /** Returns NaN for a signal that was not logged. */
  public double highest(Signal signal) {
    return new Channel(signal, samples).readings().max().orElse(Double.NaN);
  }

  private static Table tableIn(List<Sheet> sheets, Options options) {
    return MapSource.findLargest(sheets, options.columns.values()).main().table();
  }

  private static LogFile of(Path file, Table table, Stream<Row> rows, Options options) {
    Map<Signal, Integer> columns = new EnumMap<>(Signal.class);
    Stream.of(Signal.values())
        .forEach(
            signal ->
                columnOf(signal, table, options).ifPresent(column -> columns.put(signal, column)));
    boolean marksGauge =
        columns.values().stream().anyMatch(column -> table.label(column).saysGauge());
    List<String> assumptions = new ArrayList<>();
    Set<Signal> withoutUnit = new HashSet<>(options.held.keySet());
    boolean hasClock =
        columns.containsKey(Signal.TIME)
            && table.rows().stream()
                .anyMatch(row -> Channel.timeOfDay(row.cell(columns.get(Signal.TIME))) >= 0);
    Map<Signal, ToDoubleFunction<Row>> readers = new EnumMap<>(Signal.class);
    columns.forEach(
        (signal, column) -> {
          Label label = table.label(column);
          if (signal == Signal.TIME && hasClock) {
            readers.put(signal, row -> Channel.timeOfDay(row.cell(column)));
            return;
          }
          if (label.unitText(signal.meaning).isEmpty()) {
            withoutUnit.add(signal);
          }
          Unit unit = unitOf(signal, label);
          double ambient = ambientUnder(signal, label, marksGauge, options);
          readers.put(signal, row -> unit.scale(row.value(column)) + ambient);
          describe(signal, label, unit, ambient > 0).ifPresent(assumptions::add);
        });
    options.held.forEach(
        (signal, value) -> {
          if (readers.put(signal, row -> value) != null) {
            throw new VoluteException(
                "it has a column for " + signal + ". Leave that out of --hold.");
          }
        });
    List<ToDoubleFunction<Row>> all =
        Stream.of(Signal.values())
            .map(signal -> readers.getOrDefault(signal, row -> Double.NaN))
            .toList();
    List<double[]> samples =
        rows.map(row -> all.stream().mapToDouble(reader -> reader.applyAsDouble(row)).toArray())
            .toList();
    if (hasClock) {
      new Channel(Signal.TIME, samples).countFromStart();
    }
    LogFile log = new LogFile(Sheet.fileName(file), readers.keySet(), samples, assumptions);
    log.tidy(withoutUnit);
    return log;
  }

  /**
   * Returns what a column's values are counted from, in Pa. It is 0 unless they are gauge
   * pressures.
   */
  private static double ambientUnder(
      Signal signal, Label label, boolean marksGauge, Options options) {
    boolean isGauge =
        signal.meaning.units().equals(Unit.PRESSURE)
            && (marksGauge
                ? label.saysGauge()
                : options.ambientPressure != null
                    && !Vocabulary.mentions(label.text(), "absolute")
                    && !label.spells("baro", "amb"));
    if (!isGauge) {
      return 0;
    } else if (options.ambientPressure == null) {
      throw new VoluteException(
          Spelling.quote(label.text()) + " holds gauge pressure. Give --ambient-pressure.");
    }
    return options.ambientPressure;
  }

  /** Says how a column is read, unless its heading is the signal's name and unit. */
  private static Optional<String> describe(Signal signal, Label label, Unit unit, boolean isGauge) {
    String unitText =
        isGauge ? unit.name().replace("psia", "psi") + " above the ambient" : unit.name();
    return label.text().equals(signal + " [" + unitText + "]")
        ? Optional.empty()
        : Optional.of(signal + " is " + Spelling.quote(label.text()) + ", in " + unitText);
  }

  @SuppressWarnings("EnumOrdinal") // A sample is an array by signal.
  private void tidy(Set<Signal> withoutUnit) {
    boolean isTimeSeries = false;
    for (Signal signal : List.copyOf(signals)) {
      Channel channel = new Channel(signal, samples);
      if (channel.isDead()) {
        signals.remove(signal);
        samples.forEach(sample -> sample[signal.ordinal()] = Double.NaN);
        assumptions.add(signal + " was not logged, since its column holds no reading");
      } else if ((signal == Signal.TIME || isTimeSeries) && channel.fillIfSlow()) {
        assumptions.add(
            signal + " changes evenly between its readings, which are fewer than the rows");
      }
      isTimeSeries |= signal == Signal.TIME && step() > 0;
      if (withoutUnit.contains(signal)) {
        channel.requireSi();
      }
    }
  }

  private static Optional<Integer> columnOf(Signal signal, Table table, Options options) {
    String chosen = options.columns.get(signal);
    if (chosen != null) {
      return chosen.isEmpty()
          ? Optional.empty()
          : Optional.of(
              table
                  .find(chosen)
                  .orElseThrow(
                      () ->
                          new VoluteException("it has no column " + Spelling.quote(chosen) + ".")));
    }
    List<Integer> usual =
        table.columns().stream()
            .filter(column -> signal.isIn(table.label(column), options.isTurbineAlone))
            .toList();
    Optional<Integer> exact =
        table
            .find(signal.toString())
            .filter(column -> signal.isOfTurbine() || usual.contains(column));
    if (exact.isEmpty() && usual.size() > 1) {
      throw new VoluteException(
          "several columns could hold "
              + signal
              + ". Name one, as in --column \""
              + signal
              + "="
              + table.label(usual.get(0)).name()
              + "\".");
    }
    return exact.or(() -> usual.stream().findFirst());
  }

  private static Unit unitOf(Signal signal, Label label) {
    List<Unit> units = signal == Signal.VANE ? Unit.SHARE : signal.meaning.units();
    String text = signal == Signal.VANE ? "" : label.unitText(signal.meaning);
    return text.isEmpty()
        ? units.get(0)
        : Unit.find(units, text)
            .or(() -> Unit.find(units, text.replaceFirst("(?i)\\W*(g|gauge|rel)\\W*$", "")))
            .filter(unit -> unit.kind() == Unit.Kind.PLAIN)
            .orElseThrow(
                () ->
                    new VoluteException(
                        "the unit of "
                            + Spelling.quote(label.text())
                            + " does not suit "
                            + signal
                            + ". Convert it to "
                            + units.get(0).name()
                            + "."));
  }
}
