/** What holds while processes are killed, paused and restarted. See docs/faults.md. */
package dev.kilnledger.system.faults;
