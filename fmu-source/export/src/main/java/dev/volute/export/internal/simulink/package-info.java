/** The tables for Simulink's own blocks, and the script that sets a model up. */
package dev.volute.export.internal.simulink;
