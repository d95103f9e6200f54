package dev.volute.model;

import dev.volute.model.internal.json.Quantity;

/**
 * The factors by which a set differs from its map, as {@code volute calibrate} found them.
 *
 * @param source the logs that they are from
 * @param flowScale on the flow
 * @param pressureScale on a compressor's pressure ratio less one
 * @param efficiencyScale on the efficiency
 */
public record Calibration(
    String source,
    @Quantity(atLeast = 0.1, atMost = 10) double flowScale,
    @Quantity(atLeast = 0.5, atMost = 2) double pressureScale,
    @Quantity(atLeast = 0.5, atMost = 1.5) double efficiencyScale) {}
