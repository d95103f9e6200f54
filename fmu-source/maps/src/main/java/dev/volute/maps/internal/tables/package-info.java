/**
 * Finds the tables in a sheet, what their columns hold, and which table is the map. Not for users.
 */
package dev.volute.maps.internal.tables;
