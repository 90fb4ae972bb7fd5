/** The cells of a block copied from a spreadsheet. */
export const cellsOf = (/** @type {string} */ text) =>
  text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t").map((cell) => cell.trim()));

export const isBlock = (/** @type {string} */ text) => cellsOf(text).flat().length > 1;
