/** The JavaFMI slave, and the list of every FMU's variables. */
package dev.volute.slave;
