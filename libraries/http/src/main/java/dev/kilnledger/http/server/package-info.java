/** What every request passes through, in every service, before and after its resource. */
package dev.kilnledger.http.server;
