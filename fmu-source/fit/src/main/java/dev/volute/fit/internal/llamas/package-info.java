/** The fit of Llamas and Eriksson (2017). Not for users. */
package dev.volute.fit.internal.llamas;
