/** The zones of Galindo et al. (2019), each joined to the measured one. Not for users. */
package dev.volute.fit.internal.zonal;
