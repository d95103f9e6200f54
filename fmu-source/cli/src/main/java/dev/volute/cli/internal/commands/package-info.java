/** The commands, one class for each. */
package dev.volute.cli.internal.commands;
