/** What an edition changes, against the values that apply without it. */
package dev.kilnledger.factor.differences;
