/** The JavaFMI slave, and the list of the compressor's variables. */
package dev.volute.slave;
