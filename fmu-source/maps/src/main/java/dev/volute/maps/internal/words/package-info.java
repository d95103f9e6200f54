/**
 * What the words and units of a heading or a title mean. The words are data, in vocabulary.txt. Not
 * for users.
 */
package dev.volute.maps.internal.words;
