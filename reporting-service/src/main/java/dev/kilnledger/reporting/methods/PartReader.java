package dev.kilnledger.reporting.methods;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.result.NamedAmount;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.PlantPart;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.result.PowerUse;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what stands beneath one entry of an outline, for a method that maps it into a {@link
 * PlantResult}. It knows the names that the engine gives alike under every method.
 */
public final class PartReader {
  private final Outline outline;
  private final NavigableMap<String, List<TraceEntry>> byParent;
  private final String name;

  private PartReader(
      Outline outline, NavigableMap<String, List<TraceEntry>> byParent, String name) {
    this.outline = outline;
    this.byParent = byParent;
    this.name = name;
  }

  /** The top of a result. */
  public static PartReader of(Outline outline) {
    var byParent =
        outline.entries().values().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> StableName.parent(entry.name()), TreeMap::new, Collectors.toList()));
    return new PartReader(outline, byParent, "");
  }

  public PlantResult result(Stream<PlantPart> parts) {
    return new PlantResult(
        parts.toList(),
        amount("totals/total").year(),
        find("gridFactor").map(NamedAmount::year).orElse(null));
  }

  public TraceEntry entry() {
    return requireNonNull(outline.entries().get(name), name);
  }

  /** A group of figures, which need not be an entry. */
  public PartReader in(String field) {
    return new PartReader(outline, byParent, StableName.field(name, field));
  }

  /** The entry that is one object, such as {@code electricity}. */
  public Optional<PartReader> object(String field) {
    return Optional.of(in(field)).filter(object -> outline.entries().containsKey(object.name));
  }

  /** The entries of a list, such as {@code fuel[…]}. */
  public Stream<PartReader> each(String kind) {
    var start = StableName.field(name, kind) + "[";
    return byParent.getOrDefault(name, List.of()).stream()
        .filter(entry -> entry.name().startsWith(start))
        .map(entry -> new PartReader(outline, byParent, entry.name()));
  }

  /** The same at any depth: its own first, then its shares of other parts'. */
  public Stream<PartReader> within(String kind) {
    var deeper = byParent.subMap(name + "/", name + (char) ('/' + 1)).keySet().stream();
    return Stream.concat(Stream.of(name), deeper)
        .flatMap(parent -> new PartReader(outline, byParent, parent).each(kind));
  }

  /** This entry as a source, with its amount in that field. */
  public EmissionSource source(EmissionSource.Kind kind, @Nullable String amountField) {
    return source(
        kind, entry().title(), "emissions", amountField == null ? null : amount(amountField));
  }

  private EmissionSource source(
      EmissionSource.Kind kind, Text title, String field, @Nullable NamedAmount amount) {
    var emissions = amount(field);
    return new EmissionSource(
        emissions.name(),
        kind,
        title,
        kind == EmissionSource.Kind.FUEL ? entry().facts().get("fuel") : null,
        amount,
        kind.isDeducted() ? Fraction.ZERO.minus(emissions.year()) : emissions.year());
  }

  /** Each entry of a list as a source, with its amount in that field. */
  public Stream<EmissionSource> sources(
      String list, EmissionSource.Kind kind, @Nullable String amountField) {
    return each(list).map(entry -> entry.source(kind, amountField));
  }

  /** One of this part's totals as one source, unless nothing was used and nothing emitted. */
  public Stream<EmissionSource> total(
      String key, EmissionSource.Kind kind, Text title, Optional<NamedAmount> amount) {
    return emits(key) || amount.filter(used -> !used.year().isZero()).isPresent()
        ? Stream.of(source(kind, title, "totals/" + key, amount.orElse(null)))
        : Stream.empty();
  }

  /** Whether that total of this part is other than 0. */
  public boolean emits(String key) {
    return !amount("totals/" + key).year().isZero();
  }

  /** Each fuel that counts, also of its shares of other parts. */
  public Stream<EmissionSource> burnt() {
    return within("fuel")
        .filter(fuel -> fuel.fuel().counted())
        .map(fuel -> fuel.source(EmissionSource.Kind.FUEL, "consumption"));
  }

  /** A figure that must be there, so that a wrong name never counts as 0. */
  public NamedAmount amount(String field) {
    return find(field)
        .orElseThrow(() -> new IllegalStateException("no figure " + StableName.field(name, field)));
  }

  public Optional<NamedAmount> find(String field) {
    var figure = StableName.field(name, field);
    var months = new TreeMap<Integer, Fraction>();
    outline.months(figure).forEach((month, value) -> months.put(month, value.exact()));
    return outline
        .figure(figure)
        .map(value -> new NamedAmount(figure, value.exact(), value.unit(), months));
  }

  public List<PlantPart.Fuel> fuels() {
    return each("fuel").map(PartReader::fuel).toList();
  }

  private PlantPart.Fuel fuel() {
    var facts = entry().facts();
    return new PlantPart.Fuel(
        entry(),
        requireNonNull(facts.get("fuel")),
        !"false".equals(facts.get("counted")),
        amount("consumption"),
        amount("emissions").year());
  }

  public List<NamedAmount> materials() {
    return each("material").map(material -> material.amount("consumption")).toList();
  }

  public List<PlantPart.Heat> heat(boolean exported) {
    return each("heat").map(heat -> new PlantPart.Heat(heat.amount("amount"), exported)).toList();
  }

  /** Under a method that lists what is purchased apart from what is exported. */
  public List<PlantPart.Heat> tradedHeat() {
    return Stream.concat(
            in("purchasedHeat").heat(false).stream(), in("exportedHeat").heat(true).stream())
        .toList();
  }

  public List<PlantPart.Product> products() {
    return each("product").map(product -> product.product(List.of())).toList();
  }

  /** This entry as a product. */
  public PlantPart.Product product(List<NamedAmount> converted) {
    return new PlantPart.Product(entry(), amount("output"), converted);
  }

  /** With what the method calls each kind. */
  public @Nullable PowerUse power(Map<PowerUse.Kind, String> fields) {
    var power = object("electricity").orElse(null);
    if (power == null) {
      return null;
    }
    var byKind = new EnumMap<PowerUse.Kind, NamedAmount>(PowerUse.Kind.class);
    fields.forEach(
        (kind, field) -> power.find(field).ifPresent(amount -> byKind.put(kind, amount)));
    return new PowerUse(power.entry(), byKind);
  }

  public PlantPart.Line line(
      @Nullable String mainProduct,
      @Nullable NamedAmount output,
      @Nullable NamedAmount reportedOutput) {
    return new PlantPart.Line(
        entry().facts().getOrDefault("id", entry().title().zh()),
        mainProduct,
        output,
        reportedOutput,
        amount("reported/total").year());
  }
}
