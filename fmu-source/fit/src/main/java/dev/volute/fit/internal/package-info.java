/**
 * What all fits share and the commands need: the surge line, and measured surge traces. Not for
 * users.
 */
package dev.volute.fit.internal;
