package dev.kilnledger.calculation;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.calculation.engine.Calculation;
import dev.kilnledger.calculation.worksheet.Factors;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.messages.Finding;
import dev.kilnledger.messages.Refusal;
import dev.kilnledger.messages.factors.FactorSet;
import dev.kilnledger.messages.results.CalculationResult;
import dev.kilnledger.messages.results.Context;
import dev.kilnledger.reading.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the engine as a plain function, on the factor service's data files. */
public final class Calculations {
  public static final ObjectMapper MAPPER =
      new ObjectMapper()
          .findAndRegisterModules()
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  public static final List<FactorSet> SHIPPED =
      files(Path.of("../factor-service/src/main/resources/editions")).stream()
          .map(Calculations::edition)
          .toList();

  private static final Pattern SHORT_QUANTITY = Pattern.compile("<(\\S+) ([^>]+)>");

  private Calculations() {}

  /** Reads JSON in which ' stands for ", and {@code <12 t>} for a quantity. */
  public static Json json(String text) {
    return Json.parse(
        SHORT_QUANTITY.matcher(text).replaceAll("{'value':'$1','unit':'$2'}").replace('\'', '"'));
  }

  public static CalculationResult calculate(Json activity, Context context, FactorSet... further) {
    var calculation = Calculation.read(activity, context);
    var catalogue = Stream.concat(Stream.of(further), SHIPPED.stream()).toList();
    var applicable = calculation.applicable(catalogue);
    var pinned =
        catalogue.stream().filter(edition -> calculation.pinned().contains(edition.id())).toList();
    var editions =
        calculation.pinned().isEmpty()
            ? applicable.stream()
                .flatMap(id -> catalogue.stream().filter(edition -> edition.id().equals(id)))
                .toList()
            : calculation.checkPinned(pinned, false);
    return calculation.run(new Factors(editions), applicable, true);
  }

  public static CalculationResult calculate(Json activity) {
    return calculate(activity, Context.NONE);
  }

  public static CalculationResult calculate(String text) {
    return calculate(json(text));
  }

  /** Each fault as its code and its pointer. */
  public static List<String> faults(String text) {
    var refusal = catchThrowableOfType(Refusal.class, () -> calculate(text));
    return refusal == null
        ? List.of()
        : refusal.faults().stream().map(fault -> fault.code() + " " + fault.pointer()).toList();
  }

  public static Fraction figure(CalculationResult result, String name) {
    return result.trace().graph().get(name).value();
  }

  public static List<String> codes(CalculationResult result) {
    return result.findings().stream().map(Finding::code).toList();
  }

  public static List<Path> files(Path folder) {
    try (var files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FactorSet edition(Path file) {
    try {
      return MAPPER.readValue(file.toFile(), FactorSet.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
