/** Options that several commands share. */
package dev.volute.cli.internal.options;
