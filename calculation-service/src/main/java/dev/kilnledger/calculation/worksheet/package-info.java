/** What a method writes on while it calculates: named figures, findings and faults. */
package dev.kilnledger.calculation.worksheet;
