package dev.kilnledger.launcher.kafka;

import kafka.Kafka;
import kafka.tools.StorageTool;

/** The broker's process. It formats an empty directory first, which saves a JVM's start. */
public final class Broker {
  /** Any fixed id will do, since the one node never meets another. */
  private static final String CLUSTER_ID = "a2lsbmxlZGdlci1sb2NhbA";

  private Broker() {}

  /** Takes the path of the broker's properties. */
  public static void main(String[] arguments) {
    String[] format = {
      "format", "--ignore-formatted", "--cluster-id", CLUSTER_ID, "--config", arguments[0]
    };
    int status = StorageTool.execute(format, System.out);
    if (status != 0) {
      System.exit(status);
    }
    Kafka.main(arguments);
  }
}
