// What readings are called.
import { dotted } from "../core/language.js";
import { addArgumentKinds, addSentences } from "../core/messages.js";
import { from } from "../core/words.js";

// The console makes up a reading's id, so it tells its user nothing.
addSentences({
  "reading-needs-reason": [
    "{2} 已有读数 {1} {3}。如需更正，请填写原因。",
    "{1} {3} is already stored for {2}. Give a reason to correct it.",
  ],
  "reading-withdrawn": [
    "这条读数已撤回。如需重新录入，请填写原因。",
    "This reading was withdrawn. Give a reason to enter it again.",
  ],
  "reading-in-closed-month": [
    "{1} 已结账。如需补录，请填写原因。",
    "The month {1} is closed. Give a reason to add to it.",
  ],
});
addArgumentKinds({ "reading-needs-reason": { 3: "unit" } });

export const readingWord = from({
  fuel: ["燃料", "Fuel"],
  material: ["原料", "Material"],
  electricity: ["电力", "Power"],
  heat: ["热力", "Heat"],
  output: ["产量", "Output"],
  amount: ["用量或产量", "Amount used or made"],
  index: ["表底数", "Meter index"],
  stock: ["盘存", "Stock count"],
  delivery: ["入库", "Delivery"],
  test: ["化验", "Test"],
  caco3: ["CaCO₃", "CaCO₃"],
  mgco3: ["MgCO₃", "MgCO₃"],
  cao: ["CaO", "CaO"],
  mgo: ["MgO", "MgO"],
  na2co3: ["Na₂CO₃", "Na₂CO₃"],
  carbon: ["含碳量", "Carbon"],
});

const SOURCES = from({
  grid: ["电网电", "Grid power"],
  purchased: ["外购", "Bought"],
  captive: ["自备电厂", "Captive plant"],
  renewable: ["可再生能源", "Renewable"],
  wasteHeat: ["余热", "Waste heat"],
  "waste-heat": ["余热", "Waste heat"],
  exported: ["外供", "Exported"],
  green: ["绿电", "Green power"],
  consumed: ["总用电量", "Consumed"],
});

/** What a reading or an item is about, with its line. */
export const subjectOf = (/** @type {{line?: string, kind: string, name?: string, meter?: string}} */ each) =>
  dotted(each.line, each.name ? SOURCES(each.name) : readingWord(each.kind), each.meter);
