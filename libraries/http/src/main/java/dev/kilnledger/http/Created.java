package dev.kilnledger.http;

import org.jboss.resteasy.reactive.RestResponse;

/** The answer 201. */
public final class Created {
  private Created() {}

  public static <T> RestResponse<T> at(String location, T made) {
    return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, made)
        .header("Location", location)
        .build();
  }
}
