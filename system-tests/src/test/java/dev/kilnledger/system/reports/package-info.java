/** Reports as they are downloaded, read back and recalculated. */
package dev.kilnledger.system.reports;
