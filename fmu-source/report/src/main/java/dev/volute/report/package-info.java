/** HTML pages that need no network. Start at {@link dev.volute.report.Report}. */
package dev.volute.report;
