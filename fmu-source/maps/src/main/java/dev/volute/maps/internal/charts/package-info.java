/** Charts that were traced from a picture: their files, and efficiency from their contours. */
package dev.volute.maps.internal.charts;
