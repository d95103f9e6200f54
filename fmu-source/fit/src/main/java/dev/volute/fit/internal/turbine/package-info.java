/** The turbine's fit, and its errors on left-out points. */
package dev.volute.fit.internal.turbine;
