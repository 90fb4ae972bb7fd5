/** The verifier's appendix: how each printed number comes about, and all findings. */
package dev.kilnledger.reporting.documents.appendix;
