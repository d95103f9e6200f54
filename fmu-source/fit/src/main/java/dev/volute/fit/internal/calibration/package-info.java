/** Holds a compressor and a turbine against a log. docs/calibrating.md has the method. */
package dev.volute.fit.internal.calibration;
