/** Loads a packed FMU through JavaFMI's importer, as a user's own tool would. Not for users. */
package dev.volute.simulation.internal.fmu;
