/** Helpers that the other modules share. Not for users. */
package dev.volute.model.internal;
