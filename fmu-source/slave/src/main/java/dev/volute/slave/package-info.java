/**
 * The JavaFMI slave, and the list of every FMU's variables.
 *
 * <p>Meant for users: {@link dev.volute.slave.FmuVariable}, {@link dev.volute.slave.FlowMode} and
 * {@link dev.volute.slave.CompressorSlave}.
 */
package dev.volute.slave;
