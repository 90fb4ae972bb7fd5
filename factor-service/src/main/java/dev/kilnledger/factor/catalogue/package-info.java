/** The stored editions: where each applies, who may see it, and the routes that read them. */
package dev.kilnledger.factor.catalogue;
