/** The units that a file may use, and their spellings. Not for users. */
package dev.volute.maps.internal.units;
