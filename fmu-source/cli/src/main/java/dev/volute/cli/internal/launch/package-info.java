/** What the JVM needs before a command can run. */
package dev.volute.cli.internal.launch;
