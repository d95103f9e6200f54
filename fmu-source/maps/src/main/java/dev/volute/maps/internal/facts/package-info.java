/**
 * What the options, the headings and the text around a map state, as immutable facts, and the rules
 * that decide between them. Start at {@code Decisions}. Not for users.
 */
package dev.volute.maps.internal.facts;
