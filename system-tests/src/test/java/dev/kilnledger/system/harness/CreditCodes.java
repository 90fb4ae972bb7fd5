package dev.kilnledger.system.harness;

import java.util.concurrent.ThreadLocalRandom;

/** Made-up unified social credit codes, with the check digit of GB 32100. */
public final class CreditCodes {
  private static final String DIGITS = "0123456789ABCDEFGHJKLMNPQRTUWXY";

  private CreditCodes() {}

  /** A code that no other test has, also on a suite that earlier runs have used. */
  public static String next() {
    var code = new StringBuilder("91500118");
    ThreadLocalRandom.current().ints(9, 0, 31).forEach(digit -> code.append(DIGITS.charAt(digit)));
    int sum = 0;
    int weight = 1;
    for (int i = 0; i < code.length(); i++) {
      sum += DIGITS.indexOf(code.charAt(i)) * weight;
      weight = weight * 3 % 31;
    }
    return code.append(DIGITS.charAt(Math.floorMod(-sum, 31))).toString();
  }
}
