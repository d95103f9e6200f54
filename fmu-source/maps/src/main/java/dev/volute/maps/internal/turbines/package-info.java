/** Reads a turbine's map with the pieces that read a compressor's. */
package dev.volute.maps.internal.turbines;
