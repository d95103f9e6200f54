/** What pages are made of, and the pages that only the commands write. */
package dev.volute.report.internal;
