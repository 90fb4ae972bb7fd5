package dev.kilnledger.ledger.words;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The kinds of field that a label can name. */
public final class Fields {
  public static final String CONSUMPTION = "consumption";
  public static final String OUTPUT = "output";
  public static final String BATCH_MASS = "mass";
  public static final String OPENING = "stock/opening";
  public static final String CLOSING = "stock/closing";

  /** 数量: whatever the row is about. */
  public static final String VALUE = "value";

  /** 含量: of whatever the row names. */
  public static final String CONTENT = "content";

  private static final Set<String> COMPOSITION =
      Set.of("caco3Percent", "mgco3Percent", "caoPercent", "mgoPercent");
  private static final List<String> VAGUEST_FIRST = List.of("", VALUE, CONSUMPTION, CONTENT);
  private static final Map<String, String> CARBONATES =
      Map.of(
          "caco3Percent",
          "carbonates/CaCO3/massPercent",
          "mgco3Percent",
          "carbonates/MgCO3/massPercent");

  private Fields() {}

  /** Whether it says how much, so that days and parts add up, or else what the stuff is like. */
  public static boolean isAmount(String field) {
    return switch (field) {
      case "", VALUE, CONSUMPTION, OUTPUT, BATCH_MASS -> true;
      default -> field.startsWith("stock/");
    };
  }

  /** What lies in store at a moment, which does not add up over time. */
  public static boolean isStock(String field) {
    return field.equals(OPENING) || field.equals(CLOSING);
  }

  public static boolean isCarbonate(String field) {
    return field.startsWith("carbonates/") || COMPOSITION.contains(field);
  }

  /** What two words say together: the more exact one, else the first. */
  static String both(String own, String wider) {
    if (own.isEmpty() || wider.isEmpty()) {
      return own.isEmpty() ? wider : own;
    }
    if (own.equals("calcinationPercent") || wider.equals("calcinationPercent")) {
      var other = own.equals("calcinationPercent") ? wider : own;
      var carbonate = CARBONATES.getOrDefault(other, other);
      if (carbonate.startsWith("carbonates/")) {
        return carbonate.replace("massPercent", "calcinationPercent");
      }
    }
    // 库存 alone is the closing stock, but not under 期初. 表压 says more than 压力.
    if ((own.equals(CLOSING) && wider.equals(OPENING))
        || (own.equals("pressure") && wider.endsWith("Pressure"))) {
      return wider;
    }
    return exactness(wider) > exactness(own) ? wider : own;
  }

  public static boolean isVague(String field) {
    return VAGUEST_FIRST.contains(field);
  }

  private static int exactness(String field) {
    return isVague(field) ? VAGUEST_FIRST.indexOf(field) : VAGUEST_FIRST.size();
  }

  /** The movement of stock that a text speaks of in any words, or nothing. */
  public static String flowIn(String text) {
    if (text.length() > 40) {
      return "";
    }
    if (text.matches("(?s).*(?:[期月年]初|结转$|上[月年期]结).*")) {
      return OPENING;
    }
    if (text.matches("(?s).*(?:结[存余]|余额|库存|[期月年]末).*")) {
      return CLOSING;
    }
    if (text.matches("(?is).*(?:贷方|发[出货料]|出库|领[用料]|[消实]耗|耗用|issue).*")) {
      return text.matches("(?s).*(?:销售|外[销售]).*") ? "stock/sold" : CONSUMPTION;
    }
    return text.matches("(?is).*(?:借方|收[入货料]|入库|购|进[厂货]|receipt).*") ? "stock/purchased" : "";
  }
}
