/**
 * Fits a model to a measured map. Start at {@link dev.volute.fit.Fitter}.
 *
 * <p>All types here are meant for users. {@link dev.volute.fit.Validation} tells which model suits
 * a map, {@link dev.volute.fit.HeatCorrection} prepares a hot gas stand's map, and {@link
 * dev.volute.fit.SurgeCycle} measures a surge trace.
 */
package dev.volute.fit;
