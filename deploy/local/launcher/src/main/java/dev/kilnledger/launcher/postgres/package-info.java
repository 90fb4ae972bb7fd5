/** Finds or runs a PostgreSQL server, and makes the services' databases. */
package dev.kilnledger.launcher.postgres;
