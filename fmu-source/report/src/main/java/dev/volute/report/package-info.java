/**
 * HTML pages that need no network.
 *
 * <p>Meant for users: {@link dev.volute.report.Report} for a fit, and {@link
 * dev.volute.report.Comparison} for a swap.
 */
package dev.volute.report;
