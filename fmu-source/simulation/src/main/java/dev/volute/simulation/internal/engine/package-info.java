/** The one model of an engine: its description, its steady states and its transients. */
package dev.volute.simulation.internal.engine;
