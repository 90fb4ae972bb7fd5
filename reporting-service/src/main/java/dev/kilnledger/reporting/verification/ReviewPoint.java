package dev.kilnledger.reporting.verification;

import dev.kilnledger.figures.Text;

/** A point of the desk review, after 4.2.1 of the MEE's verification guide of 2021. */
public enum ReviewPoint {
  BASICS("4.2.1.1", "基本情况", "Basic information"),
  BOUNDARY("4.2.1.2", "核算边界", "Boundary and sources"),
  METHOD("4.2.1.3", "核算方法", "Method"),
  ACTIVITY_DATA("4.2.1.4.1", "活动数据", "Activity data and meters"),
  FACTORS("4.2.1.4.2", "排放因子", "Emission factors"),
  EMISSIONS("4.2.1.4.3", "排放量", "Emissions"),
  OUTPUT("4.2.1.4.4", "生产数据", "Output"),
  QUALITY_ASSURANCE("4.2.1.5", "质量保证和文件存档", "Quality assurance and records"),
  PLAN("4.2.1.6.1", "数据质量控制计划", "The data-quality plan"),
  PLAN_FOLLOWED("4.2.1.6.2", "数据质量控制计划执行", "How the plan was followed"),
  OTHER("4.2.1.7", "其他内容", "Other matters");

  private final String clause;
  private final String zh;
  private final String en;

  ReviewPoint(String clause, String zh, String en) {
    this.clause = clause;
    this.zh = zh;
    this.en = en;
  }

  /** The one under which a stated value is reviewed. */
  public static ReviewPoint of(boolean isOutput, String unit) {
    if (isOutput) {
      return OUTPUT;
    }
    return StatedValues.isRatio(unit) ? FACTORS : ACTIVITY_DATA;
  }

  public String clause() {
    return clause;
  }

  public Text title() {
    return new Text(zh, en);
  }
}
