/** What a resource uses: its caller, its problems and its limits. */
package dev.kilnledger.http;
