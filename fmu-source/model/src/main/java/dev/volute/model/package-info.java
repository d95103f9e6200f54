/**
 * A fitted compressor, and its equations. Start at {@link dev.volute.model.ParameterSet}.
 * Quantities are in SI units, but speeds are in rpm.
 */
package dev.volute.model;
