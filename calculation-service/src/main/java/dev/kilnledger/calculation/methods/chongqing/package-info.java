/** Chongqing's accounting and reporting guide for ceramics (C307), in force from 2025-04-01. */
package dev.kilnledger.calculation.methods.chongqing;
