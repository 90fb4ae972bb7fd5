package dev.kilnledger.binding;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Measure;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RecordReaderTest {
  enum Grade {
    FIRST_CLASS,
    SECOND
  }

  record Load(@Takes(Dimension.MASS) Quantity mass, @Nullable Numeral wetPercent, Place at) {}

  record Yard(
      String name,
      @Range(min = 1, max = 12) int month,
      @Nullable Grade grade,
      boolean roofed,
      @Size(max = 3) List<Load> loads) {}

  @Test
  void readsWhatIsTypedLooselyAndLeavesOutWhatIsAbsent() {
    var yard =
        read("{'name':' 东场 ','month':'３月','grade':'First Class','roofed':null,'loads':[{'id':7,'mass':{'value':'1,200.50','unit':'公斤'},'wetPercent':'8％'}]}")
            .orRefuse();

    var mass = new Quantity(new BigDecimal("1200.50"), Measure.of("kg"), "/loads/0/mass");
    var load =
        new Load(
            mass,
            new Numeral(new BigDecimal("8"), "/loads/0/wetPercent"),
            new Place("/loads/0", "7"));
    assertThat(yard).isEqualTo(new Yard("东场", 3, Grade.FIRST_CLASS, false, List.of(load)));
  }

  @Test
  void givesEveryFaultAtOnceEachWithItsPointer() {
    var reading =
        read(
            """
        {'month':13,'month':1,'a/b~':1,'grade':'third','roofed':1,'loads':[
          {'id':'x','mass':{'value':-1,'unit':'MWh'},'wetPercent':101},
          {'id':'x','mass':5,'uncertaintyPercent':{'mas':2}},
          {'mass':{'value':'1万','unit':'万吨'}}]}""");

    assertThat(reading.faults())
        .extracting(fault -> fault.code() + " " + fault.pointer())
        .containsExactlyInAnyOrder(
            "missing-field /name",
            "duplicate-field /month",
            "out-of-range /month",
            "unknown-field /a~1b~0",
            "unknown-choice /grade",
            "not-true-or-false /roofed",
            "negative-value /loads/0/mass/value",
            "wrong-unit /loads/0/mass/unit",
            "out-of-range /loads/0/wetPercent",
            "duplicate-id /loads/1/id",
            "not-a-quantity /loads/1/mass",
            "unknown-field /loads/1/uncertaintyPercent/mas",
            "scaled-twice /loads/2/mass");
  }

  @Test
  void aMisspeltFieldIsToldItsNearestInBothLanguages() {
    var fault = read("{'name':'a','month':1,'laods':[]}").faults().get(0);

    assertThat(fault.in(Language.EN).message()).contains("nearest are: loads");
    assertThat(fault.in(Language.ZH).message()).contains("最接近的字段：loads");
  }

  @Test
  void aLaterFaultAboutAStandInIsLeftOut() {
    var reading =
        read("{'name':'a','month':1,'loads':[{'mass':1},{'mass':{'value':1,'unit':'t'}}]}");
    var later =
        List.of(
            ReadError.NOT_TEXT.at("/loads/0"),
            ReadError.NOT_TEXT.at("/loads/0/mass/unit"),
            ReadError.NOT_TEXT.at("/loads/1"));

    assertThat(catchThrowableOfType(Refusal.class, () -> reading.refuseWith(later)).faults())
        .extracting(Fault::pointer)
        .containsExactly("/loads/0/mass", "/loads/1");
  }

  @Test
  void theSchemaRequiresWhatTheReaderRequires() {
    var schema = Schemas.document(Yard.class);

    assertThat(schema)
        .containsEntry("required", List.of("name", "month"))
        .containsEntry("additionalProperties", false);
    assertThat(read("{}").faults()).extracting(Fault::pointer).containsExactly("/name", "/month");
  }

  @Test
  void theOrderOfFieldsChangesNeitherTheFaultsNorTheNumbersFound() {
    var reading =
        read(
            """
        {'loads':[{'wetPercent':8,'mass':{'unit':'t','value':1}},{'wetPercent':101,'mass':5}],
         'grade':'third','month':13}""");

    assertThat(reading.faults())
        .extracting(Fault::pointer)
        .containsExactly("/name", "/month", "/grade", "/loads/1/mass", "/loads/1/wetPercent");
    assertThat(reading.quantities()).extracting(Quantity::pointer).containsExactly("/loads/0/mass");
  }

  @Test
  void aListThatIsTooLongIsOneFaultWhateverItsEntriesHold() {
    var reading =
        read("{'loads':[{'mass':{'value':1,'unit':'t'}},{},{},{},[[1]]],'name':'a','month':13}");

    assertThat(reading.faults())
        .extracting(fault -> fault.code() + " " + fault.pointer())
        .containsExactly("out-of-range /month", "too-many-entries /loads");
    assertThat(reading.faults().get(1).in(Language.EN).message()).contains("5");
    assertThat(reading.quantities()).isEmpty();
  }

  record Yards(List<Yard> yards) {}

  @Test
  void listsThatAreTooLongCannotRenewTheLimitOfFaultsWithoutEnd() {
    var unknown =
        IntStream.range(0, Limits.FAULTS).mapToObj(n -> "'f" + n + "':1").collect(joining(","));
    var yard = "{'name':'a','month':1,'loads':[{" + unknown + "},{},{},{}]}";
    var text = "{'yards':[" + String.join(",", Collections.nCopies(100, yard)) + "]}";

    assertThat(RecordReader.read(JsonText.of(text.replace('\'', '"')), Yards.class).faults())
        .hasSizeBetween(5, 10)
        .allMatch(fault -> fault.code().equals("too-many-entries"));
  }

  @Test
  void whatIsPassedOverMustStillBeJsonWithinTheLimits() {
    var deep = "[".repeat(Limits.DEPTH + 1) + "]".repeat(Limits.DEPTH + 1);

    assertThat(refusal("{'unknown':" + deep + "}")).isEqualTo("too-deep");
    assertThat(refusal("{'unknown':{'a':1,}}")).isEqualTo("not-json");
    assertThat(refusal("{'name':'a','month':1} 2")).isEqualTo("not-json");
  }

  @Test
  void aFieldOfTextIsFoundWithoutReadingWhatFollows() {
    var text = JsonText.of("{\"a\":{\"b\":1},\"b\":null,\"b\":\"found\", broken");

    assertThat(text.field("b")).contains(new Json.Str("found"));
    assertThat(JsonText.of("[1]").field("b")).isEmpty();
  }

  private static String refusal(String text) {
    return catchThrowableOfType(Refusal.class, () -> read(text)).faults().get(0).code();
  }

  /** In one pass, which must find what reading a tree does. */
  private static Reading<Yard> read(String text) {
    var json = JsonText.of(text.replace('\'', '"'));
    var reading = RecordReader.read(json, Yard.class);
    assertThat(reading).isEqualTo(RecordReader.read(json.tree(), Yard.class));
    return reading;
  }
}
