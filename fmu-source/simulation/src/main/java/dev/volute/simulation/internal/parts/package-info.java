/**
 * The parts of an air path, each a few textbook equations. They know nothing of FMUs. Not for
 * users.
 */
package dev.volute.simulation.internal.parts;
