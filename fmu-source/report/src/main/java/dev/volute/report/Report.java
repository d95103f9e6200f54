package dev.volute.report;

import dev.volute.fit.Fitter;
import dev.volute.fit.Validation;
import dev.volute.maps.CompressorMap;
import dev.volute.maps.MapReading;
import dev.volute.model.ParameterSet;
import dev.volute.model.VoluteException;
import dev.volute.report.internal.CompressorReport;
import java.util.List;

/** The page that shows how a fit follows its map, and what it does off the map. */
public final class Report {
  private Report() {}

  /**
   * {@return the page}
   *
   * @param reading the map as it was read
   * @param fitted the map as it was fitted, which a heat correction may have changed
   * @param set a set from {@link Fitter}
   * @throws VoluteException if the set has no fit errors, as one written by hand may not
   */
  public static String html(MapReading reading, CompressorMap fitted, ParameterSet set) {
    return html(reading, fitted, set, List.of());
  }

  /**
   * {@return the page, led by the errors on parts of the map that were left out}
   *
   * @param reading the map as it was read
   * @param fitted the map as it was fitted
   * @param set the compressor
   * @param leftOut scores from {@link Validation} for the fitted map; may be empty
   */
  public static String html(
      MapReading reading, CompressorMap fitted, ParameterSet set, List<Validation.Score> leftOut) {
    return CompressorReport.of(reading, fitted, set, leftOut).toHtml();
  }
}
