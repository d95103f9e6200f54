/** The measured map, and how to read one. Start at {@link dev.volute.maps.MapReader}. */
package dev.volute.maps;
