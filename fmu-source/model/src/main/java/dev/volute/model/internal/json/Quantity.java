package dev.volute.model.internal.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The unit and the possible values of a number in a parameter set. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Quantity {
  /** Ends the JSON key, as in {@code max_speed_rpm}. Empty for a pure number. */
  String unit() default "";

  double above() default Double.NEGATIVE_INFINITY;

  double atLeast() default Double.NEGATIVE_INFINITY;

  double below() default Double.POSITIVE_INFINITY;

  double atMost() default Double.POSITIVE_INFINITY;
}
