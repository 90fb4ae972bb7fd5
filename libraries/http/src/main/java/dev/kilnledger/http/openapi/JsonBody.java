package dev.kilnledger.http.openapi;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The record that a route reads from its body. The build describes it in the OpenAPI document. */
@Retention(RetentionPolicy.RUNTIME)
public @interface JsonBody {
  Class<? extends Record> value() default Record.class;

  /** In place of a record: the name of a schema that a {@link RecordSchemas} describes. */
  String schema() default "";
}
