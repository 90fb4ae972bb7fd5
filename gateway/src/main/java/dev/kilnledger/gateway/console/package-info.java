/** Serves the web console's files, which hold no data, and its sign-in settings. */
package dev.kilnledger.gateway.console;
