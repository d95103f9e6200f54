/** The machines' equations as tables, which FMUs and Modelica packages hold. */
package dev.volute.export.internal.tables;
