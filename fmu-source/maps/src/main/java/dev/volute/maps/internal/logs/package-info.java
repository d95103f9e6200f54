/** Reads the log of a running machine. */
package dev.volute.maps.internal.logs;
