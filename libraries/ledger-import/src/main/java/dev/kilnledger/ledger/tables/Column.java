package dev.kilnledger.ledger.tables;

import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Vocabulary;

/**
 * A column of a table.
 *
 * @param clue what its heading says of the values beneath, or of the names in it
 * @param stray an unknown word above the heading, which may be the name of a material
 */
record Column(int index, Role role, String heading, Clue clue, String stray) {
  /** What a column holds. Most are groups of {@code column} in the vocabulary. */
  enum Role {
    PLACE,
    /** A workshop, a shift or a meter, whose values add up. */
    PART,
    MONTH,
    DATE,
    DAY,
    YEAR,
    CATEGORY,
    ITEM,
    UNIT,
    /** A batch or a tariff period, whose values add up, and which is never a line. */
    BATCH,
    /** Tells apart rows that add up, and means nothing else. */
    SUPPLIER,
    /** Says in its own words whether a row is a receipt or an issue. */
    FLOW,
    LABORATORY,
    REPORT,
    REMARK,
    VALUE
  }

  Column as(Role other) {
    return new Column(index, other, heading, clue, stray);
  }

  /** With another meaning, and no stray word. */
  Column as(Role other, Clue said) {
    return new Column(index, other, heading, said, "");
  }

  /** Whether a label in this column stands for all the others, as 总表 does among meters. */
  boolean isOverall(String text) {
    return (is(Role.PLACE, Role.PART, Role.BATCH, Role.SUPPLIER) && Vocabulary.is("overall", text))
        || (is(Role.SUPPLIER) && text.matches("(?is).*(?:[合小总共累]计|汇总|total)[)）]?"))
        || (is(Role.BATCH) && text.matches("(?s)[合总]计.*"))
        || (is(Role.PART, Role.BATCH) && text.matches("总|(?:本?[页日月]|当[日天月]|[两三各]班)[合小总]计"));
  }

  boolean is(Role other) {
    return role == other;
  }

  boolean is(Role... roles) {
    for (var each : roles) {
      if (each == role) {
        return true;
      }
    }
    return false;
  }
}
