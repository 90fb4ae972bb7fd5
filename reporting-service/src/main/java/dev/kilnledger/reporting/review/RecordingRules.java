package dev.kilnledger.reporting.review;

import dev.kilnledger.contracts.Regions;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The rules of a caller's own regions, and those that were set in or around them. */
public record RecordingRules(
    List<RecordingRule> items,
    @Schema(description = "turn-off, if there is a region for which the caller may")
        List<String> allowedActions) {

  static RecordingRules of(Caller caller, List<RecordingRuleStore.Setting> settings) {
    var own =
        caller.grants().stream()
            .flatMap(grant -> Stream.ofNullable(grant.region()))
            .flatMap(region -> RegionCode.read(region).stream())
            .toList();
    var near =
        settings.stream()
            .map(RecordingRuleStore.Setting::region)
            .filter(region -> caller.has(Role.ADMIN) || overlaps(region, own));
    var rules =
        Stream.concat(own.stream(), near)
            .distinct()
            .sorted()
            .map(region -> rule(caller, region, settings));
    boolean governs = caller.has(Role.ADMIN) || own.stream().anyMatch(caller::coversRegion);
    return new RecordingRules(rules.toList(), governs ? List.of("turn-off") : List.of());
  }

  static RecordingRule rule(
      Caller caller, String region, List<RecordingRuleStore.Setting> settings) {
    var own = settings.stream().filter(each -> each.region().equals(region)).findFirst();
    boolean allowed = own.map(RecordingRuleStore.Setting::allowed).orElse(true);
    var wider =
        settings.stream()
            .filter(each -> !each.allowed() && !each.region().equals(region))
            .map(RecordingRuleStore.Setting::region)
            .filter(other -> Regions.contains(other, region))
            .min(Comparator.naturalOrder());
    return new RecordingRule(
        region,
        allowed,
        wider.orElse(null),
        own.map(RecordingRuleStore.Setting::changedBy).orElse(null),
        own.map(RecordingRuleStore.Setting::changedAt).orElse(null),
        caller.coversRegion(region) ? List.of(allowed ? "turn-off" : "turn-on") : List.of());
  }

  private static boolean overlaps(String region, List<String> others) {
    return others.stream()
        .anyMatch(other -> Regions.contains(other, region) || Regions.contains(region, other));
  }
}
