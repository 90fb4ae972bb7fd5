import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.SubmissionsApi;
import org.openapitools.client.model.Submission;
import org.openapitools.client.model.SubmissionRequest;

/** Arguments: the gateway, a token, and names. Submits each NAME.json and saves NAME.xlsx. */
public class Filer {
  public static void main(String[] arguments) throws Exception {
    var client = new ApiClient();
    client.updateBaseUri(arguments[0]);
    client.setRequestInterceptor(
        request -> request.header("Authorization", "Bearer " + arguments[1]));
    var files =
        client
            .getObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    var api = new SubmissionsApi(client);

    for (var name : List.of(arguments).subList(2, arguments.length)) {
      var request = files.readValue(new File(name + ".json"), SubmissionRequest.class);
      var submission = api.submit(request, null, null, null, null);
      var id = submission.getId().toString();
      while (submission.getCalculation() == Submission.CalculationEnum.PENDING) {
        Thread.sleep(200);
        submission = api.getSubmission(id, null, true);
      }
      if (submission.getCalculation() != Submission.CalculationEnum.DONE) {
        throw new IllegalStateException(name + ": " + submission.getErrors());
      }
      Files.move(api.getReport(id, null, "xlsx", null).toPath(), Path.of(name + ".xlsx"));
      System.out.println(name + " " + submission.getResult().getTotals().get("total"));
    }
  }
}
