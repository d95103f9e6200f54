/** What the commands need of a fit beyond the library: measured surge traces. Not for users. */
package dev.volute.fit.internal;
