/** The Modelica package. */
package dev.volute.export.internal.modelica;
