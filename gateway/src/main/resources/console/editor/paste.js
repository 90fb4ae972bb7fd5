import { t } from "../core/language.js";

/** The cells of a block copied from a spreadsheet. */
const cellsOf = (/** @type {string} */ text) =>
  text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t").map((cell) => cell.trim()));

export const isBlock = (/** @type {string} */ text) => cellsOf(text).flat().length > 1;

/**
 * Writes a block from a cell to the right and down, and says what it did. One that does not fit changes nothing.
 * Twelve rows that begin in January and are not twelve wide have their months running down, and are turned.
 * @param {import("./rows.js").Row[]} rows from the cell's own down
 */
export function paste(/** @type {string} */ text, rows, /** @type {number} */ month) {
  const copied = cellsOf(text);
  const wide = Math.max(...copied.map((line) => line.length));
  const turned = month === 1 && copied.length === 12 && wide !== 12;
  const block = turned ? Array.from({ length: wide }, (_, index) => copied.map((line) => line[index] ?? "")) : copied;
  const [height, width] = [block.length, turned ? 12 : wide];
  if (height > rows.length || month + width > 13) {
    const message = t(
      `未粘贴：这块数据有 ${height} 行 ${width} 列，而从此格起只有 ${rows.length} 行 ${13 - month} 个月。请只复制数字，不含表头和合计。`,
      `Nothing was pasted: the block has ${height} rows and ${width} columns, and from this cell there are ${rows.length} rows and ${13 - month} months. Copy the numbers alone, without headings or sums.`,
    );
    return { fits: false, message };
  }
  block.forEach((line, down) => line.forEach((cell, across) => rows[down].write(month + across, cell)));
  const done = t(`已粘贴 ${height} 行 × ${width} 个月。`, `Pasted ${height} × ${width} cells.`);
  return {
    fits: true,
    message: turned ? done + t("原数据的月份是竖排的，已转为横排。", " Its months ran down, so it was turned.") : done,
  };
}
