package dev.kilnledger.system.faults;

import dev.kilnledger.system.harness.Answer;
import dev.kilnledger.system.harness.Client;

/** What a 202 promised. */
record Receipt(Post post, String id, int revision) {
  static Receipt of(Post post, Answer answer) {
    var submission = answer.expect(202).json();
    return new Receipt(
        post, submission.required("id").asText(), submission.required("revision").asInt());
  }

  String path() {
    return Client.SUBMISSIONS + "/" + id + "?revision=" + revision;
  }
}
