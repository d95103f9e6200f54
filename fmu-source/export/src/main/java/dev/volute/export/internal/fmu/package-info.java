/** An FMU's archive: its model description, its data and its binaries. */
package dev.volute.export.internal.fmu;
