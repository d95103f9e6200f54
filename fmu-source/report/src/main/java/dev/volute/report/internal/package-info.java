/** Pages that only the commands write. */
package dev.volute.report.internal;
