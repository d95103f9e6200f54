package dev.volute.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Parameter sets for tests. */
final class Sets {
  /** The automotive start values of Llamas and Eriksson's report LiTH-ISY-R-3102. */
  static final Llamas TYPICAL =
      new Llamas(
          new Llamas.ChokeFlow(0.795, 0.278, 2.491, 1.441),
          new Llamas.ChokeRatio(0.109, 0.387, 3.493),
          new Llamas.ZeroSlopeFlow(0.671, 2.155),
          new Llamas.ZeroSlopeRatio(0.995, 2.274),
          new Llamas.Curvature(2.092, 0.984, 5.001),
          1,
          new Llamas.WorkIntercept(1.022, 0.0979),
          new Llamas.WorkSlope(0.403, 0.0177, 2.568),
          0.0111,
          190_000);

  static final MapExtent MAP = new MapExtent(180_000, 0.2, 3, List.of());
  static final Basis BASIS =
      new Basis(Inlet.STANDARD, Gas.AIR, new Impeller(0.05, false), MAP, Surge.typical(0.5, MAP));
  static final Duct DUCT = new Duct(0.05, 1);

  private Sets() {}

  static Compressor typical() {
    return new Compressor(BASIS, TYPICAL.model(BASIS), Scales.NONE);
  }

  /** Returns a file as format version 1 saved it. These files never change. */
  static String saved(String model) {
    return saved(1, model);
  }

  static String saved(int version, String model) {
    try (InputStream in =
        Sets.class.getResourceAsStream("/format-" + version + "/" + model + ".json")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ParameterSet of(ModelKind model) {
    return ParameterFile.parse(
        saved(model == ModelKind.GALINDO ? 2 : 1, model.toString()).getBytes(UTF_8));
  }
}
