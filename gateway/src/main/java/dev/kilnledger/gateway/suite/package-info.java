/** What the gateway says of the services as a whole: one OpenAPI document, and readiness. */
package dev.kilnledger.gateway.suite;
