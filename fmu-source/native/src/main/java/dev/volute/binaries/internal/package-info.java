/** The machines that a native FMU can stand for, and their variables. */
package dev.volute.binaries.internal;
