/** Turns a table's columns into corrected points in Volute's units. Not for users. */
package dev.volute.maps.internal.points;
