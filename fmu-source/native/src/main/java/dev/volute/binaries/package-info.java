/** Compiles the FMU's C libraries during the build, and hands them to the export. */
package dev.volute.binaries;
