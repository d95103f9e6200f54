/** Packs parameter sets as an FMU. Start at {@link dev.volute.export.Fmu}. */
package dev.volute.export;
