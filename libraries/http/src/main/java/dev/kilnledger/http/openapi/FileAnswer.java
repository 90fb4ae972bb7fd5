package dev.kilnledger.http.openapi;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A route answers with a file. */
@Retention(RetentionPolicy.RUNTIME)
public @interface FileAnswer {
  /** Its description. */
  String value();

  String type() default "application/octet-stream";
}
