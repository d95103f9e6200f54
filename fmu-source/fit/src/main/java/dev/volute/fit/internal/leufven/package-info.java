/** The fit of Leufvén and Eriksson (2011), and the statistics of that paper. Not for users. */
package dev.volute.fit.internal.leufven;
