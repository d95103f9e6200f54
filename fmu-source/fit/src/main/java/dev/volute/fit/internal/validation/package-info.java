/** The methods that the models are compared with on left-out points. Not for users. */
package dev.volute.fit.internal.validation;
