/** What every method's plan has: its versions, its parameters, and their comparison with a year. */
package dev.kilnledger.reporting.documents.plan;
