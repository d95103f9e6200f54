/**
 * Total least squares with bounds and with penalties for unsound speed lines, for any model. Not
 * for users.
 */
package dev.volute.fit.internal.solver;
