/**
 * A fitted compressor, and its equations. Start at {@link dev.volute.model.ParameterSet}.
 *
 * <p>Meant for users: {@link dev.volute.model.ParameterSet}, {@link
 * dev.volute.model.ParameterFile}, {@link dev.volute.model.ModelKind}, {@link
 * dev.volute.model.Compressor}, {@link dev.volute.model.Conditions}, {@link
 * dev.volute.model.OperatingPoint}, {@link dev.volute.model.Characteristic}, {@link
 * dev.volute.model.Scales}, {@link dev.volute.model.Duct}, {@link dev.volute.model.Extension},
 * {@link dev.volute.model.VoluteException}, and the records that a parameter set is made of.
 * Quantities are in SI units, but speeds are in rpm. The other public classes serve Volute's own
 * modules, and stay because they were released.
 */
package dev.volute.model;
