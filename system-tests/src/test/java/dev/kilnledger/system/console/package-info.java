/** The web console, used in Chromium as its users would. */
package dev.kilnledger.system.console;
