package dev.kilnledger.launcher.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.launcher.home.LaunchFailure;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Does with each example what a plant would: submits it, waits, and fetches the reports. */
public final class Demo {
  private static final List<String> FORMATS = List.of("xlsx", "docx", "pdf", "json");
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final String SUBMISSIONS = "/api/v1/submissions";

  private final ObjectMapper json =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String gateway;
  private final Path tokenFile;
  private final Path reports;

  public Demo(String gateway, Path tokenFile, Path reports) {
    this.gateway = gateway;
    this.tokenFile = tokenFile;
    this.reports = reports;
  }

  /** An example that fails is reported, and the others go on. */
  public void run(Path examples) throws IOException, InterruptedException {
    System.out.println("\nSubmitting the examples. The plants are made up, and their grid factor");
    System.out.println("of 0.5703 tCO2/MWh is not Chongqing's designated one.");
    Files.createDirectories(reports);
    var files = new ArrayList<Path>();
    try (var listing = Files.newDirectoryStream(examples, "*.json")) {
      listing.forEach(files::add);
    }
    files.sort(null);
    var submissions = new ArrayList<String>();
    for (var example : files) {
      try {
        submissions.add(submit(example));
      } catch (LaunchFailure | IOException failure) {
        System.err.println(example.getFileName() + ": " + failure.getMessage());
      }
    }
    if (!submissions.isEmpty()) {
      System.out.printf(
          "%nThe reports are in %s%nTry:%n  curl -H \"Authorization: Bearer $(cat %s)\" %s%s%n",
          reports, quoted(tokenFile), gateway, submissions.get(0));
    }
    System.out.printf("Demo finished: %d of %d examples.%n", submissions.size(), files.size());
  }

  /** Returns the submission's path. */
  private String submit(Path example) throws IOException, InterruptedException {
    var post =
        request(SUBMISSIONS)
            .header("Content-Type", "application/json")
            .POST(BodyPublishers.ofFile(example));
    var path = SUBMISSIONS + "/" + json.readTree(send(post)).path("id").asText();
    var total = calculated(path).at("/result/reported/total").decimalValue();
    var name = example.getFileName().toString().replaceFirst("\\.json$", "");
    for (var format : FORMATS) {
      Files.write(
          reports.resolve(name + "." + format), send(request(path + "/report?format=" + format)));
    }
    System.out.printf(
        "  %-20s %10s tCO2   %s%n", name, total.toPlainString(), String.join(" ", FORMATS));
    return path;
  }

  private JsonNode calculated(String path) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (true) {
      var submission = json.readTree(send(request(path)));
      var state = submission.path("calculation").asText();
      if (state.equals("done")) {
        return submission;
      }
      if (state.equals("failed") || System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new LaunchFailure("It was not calculated: " + submission, "未能完成核算。");
      }
      Thread.sleep(250);
    }
  }

  private HttpRequest.Builder request(String path) throws IOException {
    return HttpRequest.newBuilder(URI.create(gateway + path))
        .timeout(PATIENCE)
        .header("Authorization", "Bearer " + Files.readString(tokenFile));
  }

  private byte[] send(HttpRequest.Builder request) throws IOException, InterruptedException {
    var response = http.send(request.build(), BodyHandlers.ofByteArray());
    if (response.statusCode() / 100 != 2) {
      var problem = new String(response.body(), UTF_8);
      throw new LaunchFailure(
          "%s answered %d: %s".formatted(response.uri(), response.statusCode(), problem), "请求未成功。");
    }
    return response.body();
  }

  private static String quoted(Path path) {
    return "'" + path.toString().replace("'", "'\\''") + "'";
  }
}
