/** What the slave shares with the C library and the export. Not for users. */
package dev.volute.slave.internal;
