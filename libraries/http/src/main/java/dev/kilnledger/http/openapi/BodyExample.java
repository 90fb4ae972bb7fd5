package dev.kilnledger.http.openapi;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** An example of a route's {@link JsonBody}. */
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(BodyExample.Several.class)
public @interface BodyExample {
  String name() default "";

  String summary() default "";

  /** The JSON. */
  String value();

  /** Holds several, each with a name. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Several {
    BodyExample[] value();
  }
}
