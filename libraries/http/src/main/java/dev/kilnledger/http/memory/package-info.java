/** The account of the bytes that the requests of one process hold. */
package dev.kilnledger.http.memory;
