package dev.volute.model;

/** A place in the map: corrected flow in kg/s, and pressure ratio. */
public record Point(double flow, double ratio) {}
