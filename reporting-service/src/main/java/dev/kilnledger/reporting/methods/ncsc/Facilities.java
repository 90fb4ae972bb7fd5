package dev.kilnledger.reporting.methods.ncsc;

import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.methods.ncsc.NcscParticulars.FacilityDetails;
import dev.kilnledger.reporting.methods.ncsc.NcscParticulars.Instrument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins the facilities of the calculation to what the particulars say of them. */
final class Facilities {
  private final List<Facility> all;
  private final List<FacilityDetails> details;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Gaps gaps;

  Facilities(ResultIndex ledger, List<FacilityDetails> details, Gaps gaps) {
    this.all = Facility.all(ledger);
    this.details = details;
    this.gaps = gaps;
    var ids = all.stream().map(Facility::id).collect(Collectors.toSet());
    for (int i = 0; i < details.size(); i++) {
      var id = details.get(i).facility();
      positions.put(id, i);
      if (!ids.contains(id)) {
        gaps.add(
            Gap.PARTICULARS + "/facilities/" + i + "/facility",
            new Text(
                "活动数据中没有编号为“" + id + "”的设施", "The activity data has no facility \"" + id + "\""));
      }
    }
  }

  List<Facility> all() {
    return all;
  }

  List<Facility> having(String kind) {
    return all.stream().filter(facility -> !facility.entries(kind).isEmpty()).toList();
  }

  Cell text(Facility facility, String field, Function<FacilityDetails, @Nullable String> value) {
    return Cell.text(need(facility, field, value).orElse(null));
  }

  /** The two cells of a measuring device. */
  List<Cell> instrument(
      Facility facility, String field, Function<FacilityDetails, @Nullable Instrument> value) {
    return need(facility, field, value)
        .map(found -> List.of(Cell.text(found.description()), Cell.text(found.calibration())))
        .orElse(List.of(Cell.BLANK, Cell.BLANK));
  }

  private <T> Optional<T> need(
      Facility facility, String field, Function<FacilityDetails, @Nullable T> value) {
    var position = positions.get(facility.id());
    if (position == null) {
      gaps.add(
          Gap.PARTICULARS + "/facilities",
          new Text(
              "设施“" + facility.id() + "”的型号、位置和测量设备",
              "Model, location and meters of the facility \"" + facility.id() + "\""));
      return Optional.empty();
    }
    return Optional.ofNullable(
        gaps.need(value.apply(details.get(position)), "/facilities/" + position + "/" + field));
  }
}
