/** What a command prints, and how it writes its files. */
package dev.volute.cli.internal.output;
