/** The turbine: its parameter set, its equations, and the table that FMUs hold of them. */
package dev.volute.model.internal.turbine;
