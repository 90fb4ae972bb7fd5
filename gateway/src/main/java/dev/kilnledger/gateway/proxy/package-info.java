/** Passes the API's requests to the services, as streams and within limits. */
package dev.kilnledger.gateway.proxy;
