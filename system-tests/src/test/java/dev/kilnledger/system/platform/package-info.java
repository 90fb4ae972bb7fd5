/** What a regional platform or authority uses: bundles, the overview and factor previews. */
package dev.kilnledger.system.platform;
