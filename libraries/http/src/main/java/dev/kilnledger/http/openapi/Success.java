package dev.kilnledger.http.openapi;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Describes the answer that a route's return type stands for. Beside an {@code APIResponse} the
 * scanner makes no such answer, and the build fails.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface Success {
  int status() default 200;

  /** Its description. */
  String value();

  /** For JSON that is returned as bytes: the name of its schema. */
  String schema() default "";
}
