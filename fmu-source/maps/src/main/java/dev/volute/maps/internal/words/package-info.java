/** What the words of a heading or a title mean. They are data, in vocabulary.txt. Not for users. */
package dev.volute.maps.internal.words;
