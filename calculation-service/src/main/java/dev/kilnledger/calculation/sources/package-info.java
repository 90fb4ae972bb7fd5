/** What the methods have in common: amounts, tests, fuels, materials, power and heat. */
package dev.kilnledger.calculation.sources;
