package dev.kilnledger.system.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.kilnledger.system.harness.CreditCodes;
import dev.kilnledger.system.harness.Project;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@SystemTest
class LargePlantIT {
  private final String code = CreditCodes.next();

  @Test
  @Tag("load")
  void theTraceLoadsWhatIsOpenedAndALongWaitShowsItsSeconds(Suite suite) {
    var body = Project.example("tile-plant", code);
    var first = body.at("/activity/lines/0");
    var lines = body.withObject("/activity").withArray("lines");
    for (int line = 3; line <= 12; line++) {
      lines.add(((ObjectNode) first.deepCopy()).put("id", "L" + line).put("name", "窑" + line));
    }
    var id = suite.as("preparer", code).submitAndWait(body).get("id").asText();
    var graph = "/api/v1/submissions/" + id + "/graph";
    assertThat(suite.admin().get(graph + "?figure=999999").expect(404).text("/code"))
        .isEqualTo("graph-figure-not-found");
    suite.admin().get(graph + "?figure=0&monthsOf=x").expect(400);
    suite.admin().get(graph + "?figure=0&named=true").expect(400);

    var february = "line%5BL7%5D/fuel%5Bbituminous-coal%5D/month%5B2%5D/ncv";
    suite
        .as("preparer", code)
        .send(
            "POST",
            "/api/v1/submissions/"
                + id
                + "/evidence?kind=test-report&name=a.pdf&figure="
                + february,
            "application/pdf",
            "%PDF-".getBytes(StandardCharsets.UTF_8))
        .expect(201);

    try (var visitor = new Visitor(suite, "zh-CN")) {
      var whole = new ArrayList<Route>();
      var named = new ArrayList<Route>();
      visitor.signIn("preparer", code);
      visitor.page.route(address -> address.contains("trace=true"), whole::add);
      Predicate<String> allNamed = address -> address.contains("named=true");
      visitor.page.route(allNamed, named::add);
      visitor.open("/reports/" + id + "/evidence");
      visitor.sees("main td .figure", "窑7 › 烟煤 › 2月 › 低位发热量");
      visitor.page.locator("button:text-is('关联或确认')").click();
      visitor
          .page
          .locator("dialog option:text-is('窑9 › 烟煤 › 低位发热量')")
          .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
      visitor.open("/reports/" + id + "/trace");
      visitor.sees(".working .terms", "窑12");

      // January's two batches, of 711 t at 22.137 GJ/t and 849 t at 5,197 kcal/kg.
      var tree = visitor.page.locator(".tree");
      tree.locator(".fold-title:text-is('窑7')").click();
      tree.locator(".fold-title:text-is('烟煤')").click();
      tree.locator("li:has(> .fold-title:text-is('烟煤')) .fold-title:text-is('按月份')").click();
      tree.locator(".fold-title:text-is('1月')").click();
      tree.locator("li:has(> .fold-title:text-is('1月')) .leaf:has-text('低位发热量')").click();
      visitor.sees(".working .formula", "711 t × 22.137 GJ/t");
      visitor.findsThePageUsable();
      visitor.page.reload();
      visitor.sees(".tree [aria-current=true]", "低位发热量");
      visitor.page.locator(".formula .figure:has-text('5,197')").click();
      visitor.sees(".working .uses", "窑7 › 烟煤 › 1月 › 低位发热量");
      assertThat(whole).isEmpty();
      assertThat(named).isEmpty();

      visitor.field("查找数字").fill("line[L9]/fuel[bituminous-coal]/month[2]/consumption");
      visitor.page.locator(".working kl-elapsed[data-text^='已用']").waitFor();
      assertThat(named).hasSize(1);
      named.get(0).resume();
      visitor.sees(".tree .leaf", "1,586.02");

      // A cause of a change, which lies in a month.
      body.withObject("/activity/lines/8/fuels/1/months/1/consumption").put("value", 1700);
      suite.as("preparer", code).submitAndWait(body);
      visitor.page.unroute(allNamed);
      visitor.open("/reports/" + id + "/history");
      visitor.page.locator("main td .figure:has-text('1,700')").click();
      visitor.sees("dialog .working", "line[L9]/fuel[bituminous-coal]/month[2]/consumption");
      assertThat(whole).isEmpty();
    }
  }
}
