/**
 * The runs that {@code volute simulate} offers. Each wires an FMU to the parts of an air path, and
 * gives a trace and a summary. Not for users.
 */
package dev.volute.simulation.internal.scenarios;
