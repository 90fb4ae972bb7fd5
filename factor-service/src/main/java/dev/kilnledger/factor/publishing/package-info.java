/** Drafting, checking, publishing and withdrawing an authority's editions. */
package dev.kilnledger.factor.publishing;
