/**
 * The factor service: editions of default values and factors, which never change once published.
 */
package dev.kilnledger.factor;
