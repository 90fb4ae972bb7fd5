/** What every service's OpenAPI document holds beside its routes. */
package dev.kilnledger.http.openapi;
