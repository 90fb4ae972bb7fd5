/** Writes a form as JSON. */
package dev.kilnledger.reporting.documents.json;
