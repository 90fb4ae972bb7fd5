/** Runs a one-node Kafka broker, and makes the topics. */
package dev.kilnledger.launcher.kafka;
