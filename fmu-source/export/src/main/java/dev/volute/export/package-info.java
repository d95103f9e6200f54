/**
 * Packs parameter sets as an FMU. Start at {@link dev.volute.export.Fmu}. All public types here are
 * meant for users.
 */
package dev.volute.export;
