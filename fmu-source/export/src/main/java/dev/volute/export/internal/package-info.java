/** The choice of a table's nodes, and the exports for Modelica and Simulink. Not for users. */
package dev.volute.export.internal;
