/** What another system builds on: webhooks, the topics, a generated client and the guide. */
package dev.kilnledger.system.integration;
