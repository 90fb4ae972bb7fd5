/** Calls from one service to another, with the service's own token. */
package dev.kilnledger.http.client;
