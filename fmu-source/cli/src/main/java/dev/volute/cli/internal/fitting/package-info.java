/** The one path on which either machine's map is read, fitted, validated and reported. */
package dev.volute.cli.internal.fitting;
