/** Maps records to JSON keys, with their units and bounds. Not for users. */
package dev.volute.model.internal.json;
