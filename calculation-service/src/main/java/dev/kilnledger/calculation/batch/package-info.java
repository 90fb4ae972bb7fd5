/** Many plant years in one streamed request: a line of JSON in, a line of JSON out. */
package dev.kilnledger.calculation.batch;
