/**
 * The measured map, and how to read one. Start at {@link dev.volute.maps.MapReader}.
 *
 * <p>Meant for users: {@link dev.volute.maps.MapReader}, {@link dev.volute.maps.MapOptions}, {@link
 * dev.volute.maps.MapReading}, {@link dev.volute.maps.Measure}, {@link
 * dev.volute.maps.CompressorMap} with its lines and points, and {@link
 * dev.volute.maps.CleanFormat}.
 */
package dev.volute.maps;
