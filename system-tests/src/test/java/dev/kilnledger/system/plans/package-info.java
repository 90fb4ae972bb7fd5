/** Data-quality and monitoring plans, from the first draft to table 10.11. */
package dev.kilnledger.system.plans;
