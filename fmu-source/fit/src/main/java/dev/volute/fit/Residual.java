package dev.volute.fit;

import dev.volute.maps.MapPoint;

/** Model less measurement at one point, in per cent of each quantity's mean over the map. */
public record Residual(MapPoint point, double flow, double pressureRatio, double efficiency) {}
