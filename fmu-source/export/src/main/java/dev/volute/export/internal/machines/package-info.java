/** What is exported: a compressor, a turbine, or the two on a shaft, composed of parts. */
package dev.volute.export.internal.machines;
