/**
 * Compiles the FMU's C libraries during the build, and hands them to the export.
 *
 * <p>Meant for users: {@link dev.volute.binaries.FmuRuntime} and {@link
 * dev.volute.binaries.Platform}.
 */
package dev.volute.binaries;
