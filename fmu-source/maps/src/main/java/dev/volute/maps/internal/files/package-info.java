/**
 * File formats. Each turns bytes into sheets of rows and cells, and knows nothing of compressors.
 * Not for users.
 */
package dev.volute.maps.internal.files;
