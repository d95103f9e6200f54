/**
 * The pieces that the models build their speed lines from, and the step along a line. Not for
 * users.
 */
package dev.volute.model.internal.lines;
