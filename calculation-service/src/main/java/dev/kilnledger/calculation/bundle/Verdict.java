package dev.kilnledger.calculation.bundle;

import dev.kilnledger.figures.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one check has shown: its faults, or why it was not made. */
record Verdict(Check check, List<Text> faults, @Nullable Text omitted) {
  /** The checks, in the order in which they are made. */
  enum Check {
    SIGNATURE("签名", "The signature"),
    SUMS("各文件的 SHA-256", "Each file's SHA-256"),
    PACKING("ZIP 文件的其余每个字节", "Every other byte of the ZIP file"),
    AUDIT("审计记录的散列", "The audit trail's hashes"),
    LEAVES("计算图的输入与数据、因子一致", "The graph's leaves are the inputs and factors"),
    QUANTITIES("每个数量均已计入或列为不计入", "Every quantity is a leaf or listed as not counted"),
    FIGURES("计算图的求值与报告值一致", "The graph evaluates to the reported figures"),
    METHOD("按核算方法重新计算", "The method, run again");

    private final String zh;
    private final String en;

    Check(String zh, String en) {
      this.zh = zh;
      this.en = en;
    }

    Text title() {
      return new Text(zh, en);
    }

    Verdict found(List<Text> faults) {
      return new Verdict(this, faults, null);
    }

    Verdict omitted(Text reason) {
      return new Verdict(this, List.of(), reason);
    }
  }

  boolean failed() {
    return !faults.isEmpty();
  }
}
