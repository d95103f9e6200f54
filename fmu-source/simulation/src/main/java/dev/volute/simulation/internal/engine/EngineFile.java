package dev.volute.simulation.internal.engine;

import dev.volute.maps.internal.files.Encoding;
import dev.volute.model.Gas;
import dev.volute.model.Inlet;
import dev.volute.model.VoluteException;
import dev.volute.model.internal.Names;
import dev.volute.model.internal.Numbers;
import dev.volute.model.internal.Require;
import dev.volute.simulation.internal.engine.Engine.Ambient;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads an engine's TOML file. A refusal names its line. */
public final class EngineFile {
  private static final int MOST_BYTES = 100_000;
  private static final int MOST_SPEEDS = 50;
  private static final int MOST_AMBIENTS = 8;

  /** No engine has a higher brake mean pressure, in Pa. */
  private static final double MOST_MEAN_PRESSURE = 80e5;

  private static final List<String> TEXTS = List.of("name", "fuel", "ambient.name");

  private final Map<Key, double[]> numbers = new EnumMap<>(Key.class);
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<Ambient> ambients = new ArrayList<>();

  private EngineFile(TomlTable table, String prefix) {
    read(table, prefix);
  }

  public static Engine read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      Require.that(
          bytes.length <= MOST_BYTES, "its size", bytes.length, "bytes or more", "at most 100 kB");
      TomlParseResult toml = Toml.parse(Encoding.decode(bytes));
      if (toml.hasErrors()) {
        throw new VoluteException(
            "line "
                + toml.errors().get(0).position().line()
                + " is not valid TOML: "
                + toml.errors().get(0).getMessage()
                + ".");
      }
      return new EngineFile(toml, "").engine(Names.ofFile(String.valueOf(file.getFileName())));
    } catch (IOException e) {
      throw VoluteException.cannot("read", file, e);
    } catch (VoluteException e) {
      throw e.in(file);
    }
  }

  private void read(TomlTable table, String prefix) {
    for (String name : table.keySet()) {
      String path = prefix + name;
      Object value = table.get(List.of(name));
      lines.put(path, Objects.requireNonNull(table.inputPositionOf(List.of(name))).line());
      if (path.equals("ambient")) {
        readAmbients(
            value instanceof TomlArray array ? array.toList() : Collections.singletonList(value));
      } else if (value instanceof TomlTable inner) {
        read(inner, path + ".");
      } else if (TEXTS.contains(path)) {
        require(value instanceof String, path, "must be a text in quotes");
        texts.put(path, String.valueOf(value));
      } else {
        readNumbers(
            keyOf(path),
            value instanceof TomlArray array ? array.toList() : Collections.singletonList(value));
      }
    }
  }

  private Key keyOf(String path) {
    List<String> known =
        Stream.concat(Stream.of(Key.values()).map(key -> key.path), TEXTS.stream()).toList();
    ToIntFunction<String> distance =
        other ->
            LevenshteinDistance.getDefaultInstance().apply(lastPart(path), lastPart(other))
                - StringUtils.getCommonPrefix(lastPart(path), lastPart(other)).length();
    require(
        known.contains(path),
        path,
        "is unknown. The nearest key is "
            + Collections.min(known, Comparator.comparingInt(distance)));
    return Stream.of(Key.values()).filter(key -> key.path.equals(path)).findAny().orElseThrow();
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private void readNumbers(Key key, List<?> items) {
    require(items.size() == 1 || key.takesList(), key.path, "takes one number");
    require(
        !items.isEmpty() && items.size() <= MOST_SPEEDS,
        key.path,
        "takes 1 to " + MOST_SPEEDS + " numbers");
    for (Object item : items) {
      require(!(item instanceof String), key.path, "has a text in quotes, but takes numbers");
      require(
          item instanceof Number number
              && number.doubleValue() >= key.least
              && number.doubleValue() <= key.most,
          key.path,
          Numbers.format(
              "has %s, but takes numbers from %s to %s",
              item, Numbers.brief(key.least), Numbers.brief(key.most)));
    }
    numbers.put(key, items.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray());
  }

  private void readAmbients(List<?> tables) {
    require(
        tables.size() <= MOST_AMBIENTS && tables.stream().allMatch(TomlTable.class::isInstance),
        "ambient",
        "must be at most " + MOST_AMBIENTS + " tables, each headed [[ambient]]");
    for (Object table : tables) {
      EngineFile place = new EngineFile((TomlTable) table, "ambient.");
      place.require(
          !place.has(Key.ALTITUDE) || !place.has(Key.AMBIENT_PRESSURE),
          Key.ALTITUDE.path,
          "gives the pressure a second time");
      // The standard atmosphere of ISO 2533, on a day that is 298 K at sea level.
      double altitude = place.first(Key.ALTITUDE, 0);
      Inlet state =
          new Inlet(
              place.first(Key.AMBIENT_TEMPERATURE, 298 - 0.0065 * altitude),
              1000
                  * place.first(
                      Key.AMBIENT_PRESSURE,
                      101.325 * Math.pow(1 - 2.25577e-5 * altitude, 5.25588)));
      String name =
          place.texts.getOrDefault(
              "ambient.name",
              Numbers.format("%.0f kPa and %.0f K", state.pressure() / 1000, state.temperature()));
      require(
          ambients.stream().noneMatch(other -> other.name().equals(name)),
          "ambient",
          "has the name " + name + " twice");
      ambients.add(new Ambient(name, state));
    }
  }

  private Engine engine(String usualName) {
    for (String path : List.of(Key.DISPLACEMENT.path, "fuel", Key.SPEED.path)) {
      require(lines.containsKey(path), path, "is missing");
    }
    require(
        Stream.of(Key.TORQUE, Key.PRESSURE, Key.BOOST).filter(this::has).count() == 1,
        "the aim",
        "must be one of torque_Nm, manifold_pressure_kPa and boost_psi");
    double[] speeds = Objects.requireNonNull(numbers.get(Key.SPEED));
    require(
        IntStream.range(1, speeds.length).allMatch(i -> speeds[i] > speeds[i - 1]),
        Key.SPEED.path,
        "must rise");
    numbers.forEach(
        (key, list) ->
            require(
                list.length == 1 || list.length == speeds.length,
                key.path,
                "has "
                    + list.length
                    + " numbers, but takes one, or one for each of the "
                    + speeds.length
                    + " speeds"));
    require(first(Key.STROKES, 4) % 2 == 0, Key.STROKES.path, "must be 2 or 4");
    require(first(Key.TURBOCHARGERS, 1) % 1 == 0, Key.TURBOCHARGERS.path, "must be a whole number");
    double torque = StatUtils.max(numbers.getOrDefault(Key.TORQUE, new double[1]));
    require(
        1000 * torque * Math.PI * first(Key.STROKES, 4) / first(Key.DISPLACEMENT, 1)
            < MOST_MEAN_PRESSURE,
        Key.TORQUE.path,
        "is more than any engine of that displacement gives");
    String fuel =
        texts.getOrDefault("fuel", "").toUpperCase(Locale.ROOT).replace("GASOLINE", "PETROL");
    require(Set.of("PETROL", "DIESEL").contains(fuel), "fuel", "must be \"petrol\" or \"diesel\"");
    return new Engine(
        texts.getOrDefault("name", usualName),
        Engine.Fuel.valueOf(fuel),
        Gas.AIR,
        numbers,
        ambients);
  }

  private boolean has(Key key) {
    return numbers.containsKey(key);
  }

  private double first(Key key, double usual) {
    return numbers.getOrDefault(key, new double[] {usual})[0];
  }

  private void require(boolean holds, String path, String rule) {
    if (!holds) {
      throw new VoluteException(
          (lines.containsKey(path) ? "line " + lines.get(path) + ": " : "")
              + path
              + " "
              + rule
              + ".");
    }
  }
}
