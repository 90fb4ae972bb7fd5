package dev.kilnledger.reporting.result;

import static dev.kilnledger.reporting.result.WorkedPlant.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.contracts.trace.CompactTrace;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.figures.Caption;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Graph;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.methods.ReportingMethods;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredGraphsTest {
  private static final String FORM_ONE =
      """
      {"format": 1, "entries": [], "variables": [], "figures": [
        {"id": 0, "value": "2.5", "unit": "t", "origin": "input", "pointer": "/coal"},
        {"id": 1, "name": "total", "label": {"zh": "合计", "en": "Total"}, "value": "3", "unit": "t",
         "origin": "operation", "operation": "round-half-up", "operands": [0], "places": 0}]}""";

  @Test
  void theManualsExampleIsWrittenAndReadAsItSays() throws IOException {
    var manual = Files.readString(Path.of("../docs/develop/stored-graph.md"));
    var formTwo = manual.split("```(json)?", -1)[1];
    var total =
        new Figure(Fraction.parse("2.5"), Unit.TONNES, new Origin.Input("/coal"), null)
            .roundedHalfUp(0)
            .named(new Caption("total", new Text("合计", "Total"), null, null));
    var made = Trace.of(new Graph(List.of(total)), List.of(), List.of());

    assertThat(MAPPER.readValue(formTwo, CompactTrace.class).trace())
        .isEqualTo(MAPPER.readValue(FORM_ONE, Trace.class));
    assertThat(MAPPER.readTree(pack(CompactTrace.of(made)).text()))
        .isEqualTo(MAPPER.readTree(formTwo));
  }

  @ParameterizedTest
  @MethodSource("dev.kilnledger.reporting.result.WorkedPlant#all")
  void bothFormsHoldTheSameGraphAndGiveTheSameOutline(WorkedPlant plant) throws IOException {
    var one = pack(plant.result().trace());
    var two = pack(CompactTrace.of(plant.result().trace()));
    var read = MAPPER.readValue(two.bytes(), CompactTrace.class).trace();

    assertThat(pack(read).sha256()).isEqualTo(one.sha256());
    assertThat(read.graph().misstated()).isEmpty();
    assertThat(OutlineReader.read(two, MAPPER)).isEqualTo(OutlineReader.read(one, MAPPER));
    assertThat(StoredGraphs.length(one)).isEqualTo(one.length());
    assertThat(StoredGraphs.length(two)).isCloseTo(one.length(), withinPercentage(10));
  }

  @ParameterizedTest
  @MethodSource("dev.kilnledger.reporting.result.WorkedPlant#all")
  void theYearAloneGivesTheSameSourcesAndLines(WorkedPlant plant) {
    var year = OutlineReader.readYear(pack(CompactTrace.of(plant.result().trace())), MAPPER);

    assertThat(ReportingMethods.result(plant.result().method(), year))
        .usingRecursiveComparison()
        .withEqualsForType(Fraction::equals, Fraction.class)
        .ignoringFieldsMatchingRegexes(".*\\.months")
        .isEqualTo(plant.typed());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tile-plant", "float-plant"})
  void aPlantsGraphIsStoredInAFifthOfItsTrace(String example) {
    var trace = WorkedPlant.example(example).result().trace();

    assertThat(pack(CompactTrace.of(trace)).length()).isLessThanOrEqualTo(pack(trace).length() / 5);
  }

  private static Packed pack(Object graph) {
    return Packed.of(out -> MAPPER.writeValue(out, graph));
  }
}
