/** Fits a model to a measured map. Start at {@link dev.volute.fit.Fitter}. */
package dev.volute.fit;
