package dev.kilnledger.system.faults;

import static java.net.http.HttpRequest.BodyPublishers.ofString;

import dev.kilnledger.system.harness.Client;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.http.HttpRequest;

/** A year of a made-up plant that burns so many 10⁴ Nm³ of natural gas, and nothing else. */
record Post(String creditCode, int gas) {

  /** The same however often it is made, with its idempotency key. */
  HttpRequest.Builder request(Client client) {
    return json(client, Client.SUBMISSIONS, body())
        .header("Idempotency-Key", creditCode + "/" + gas);
  }

  /** Asks for its result at once, and stores nothing. */
  HttpRequest.Builder calculation(Client client) {
    return json(client, "/api/v1/calculations", activity());
  }

  String body() {
    return """
        {"entity": {"creditCode": "%s", "name": "示例陶瓷厂", "region": "500118"}, "activity": %s}"""
        .formatted(creditCode, activity());
  }

  /** Chongqing's guide: gas × 389.31 GJ/10⁴ Nm³ × 0.0153 tC/GJ × 99 % × 44/12. */
  private BigDecimal exactTotal() {
    return BigDecimal.valueOf(gas)
        .multiply(new BigDecimal("389.31"))
        .multiply(new BigDecimal("0.0153"))
        .multiply(new BigDecimal("0.99"))
        .multiply(BigDecimal.valueOf(44))
        .divide(BigDecimal.valueOf(12));
  }

  /** As the API writes it. */
  BigDecimal total() {
    return exactTotal().setScale(6, RoundingMode.HALF_UP);
  }

  /** The guide rounds emissions up to whole tonnes. */
  BigDecimal reportedTotal() {
    return exactTotal().setScale(0, RoundingMode.UP);
  }

  private String activity() {
    return """
        {"method": "cq-ceramics-2025", "year": 2025, "lines": [{"id": "L1", "fuels": [
          {"fuel": "natural-gas", "consumption": {"value": %d, "unit": "1e4Nm3"}}]}]}"""
        .formatted(gas);
  }

  private static HttpRequest.Builder json(Client client, String path, String body) {
    return client.request(path).header("Content-Type", "application/json").POST(ofString(body));
  }
}
