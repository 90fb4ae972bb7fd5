package dev.kilnledger.http.openapi;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A route's body is a file. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FileBody {
  /** Its description. */
  String value() default "";
}
