/** The gateway, and the token check of every service. */
package dev.kilnledger.system.gateway;
