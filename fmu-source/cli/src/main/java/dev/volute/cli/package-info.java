/** The commands. Each parses its options, calls the library, and prints and writes the result. */
package dev.volute.cli;
