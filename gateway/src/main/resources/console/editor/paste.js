import { t } from "../core/language.js";
import { cellsOf } from "../forms/blocks.js";

/**
 * Writes a block from a cell to the right and down, and says what it did. One that does not fit changes nothing.
 * Twelve rows that begin in January and are not twelve wide have their months running down, and are turned.
 * @param {import("./rows.js").Row[]} rows from the cell's own down
 * @param {number | undefined} month none in the year's column
 */
export function paste(/** @type {string} */ text, rows, month) {
  const copied = cellsOf(text);
  const wide = Math.max(...copied.map((line) => line.length));
  const turned = month === 1 && copied.length === 12 && wide !== 12;
  const block = turned ? Array.from({ length: wide }, (_, index) => copied.map((line) => line[index] ?? "")) : copied;
  const [height, width] = [block.length, turned ? 12 : wide];
  const room = month ? 13 - month : 1;
  if (height > rows.length || width > room) {
    const message = t(
      `未粘贴：这块数据有 ${height} 行 ${width} 列，而从此格起只有 ${rows.length} 行 ${room} 列。请只复制数字，不含表头和合计。`,
      `Nothing was pasted: the block has ${height} × ${width} cells, and from this cell there are ${rows.length} × ${room}. Copy the numbers alone, without headings or sums.`,
    );
    return { fits: false, message };
  }
  block.forEach((line, down) => line.forEach((cell, across) => rows[down].write(month && month + across, cell)));
  const done = t(`已粘贴 ${height} 行 × ${width} 列。`, `Pasted ${height} × ${width} cells.`);
  return {
    fits: true,
    message: turned ? done + t("原数据的月份是竖排的，已转为横排。", " Its months ran down, so it was turned.") : done,
  };
}
