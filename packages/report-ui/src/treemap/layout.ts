export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/**
 * Shares a box among items, largest first, in rows that keep each share close to a square (the
 * squarified layout of Bruls, Huizing and van Wijk). Weights must be above zero.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function squarify<T extends { weight: number }>(items: T[], box: Box): [T, Box][] {
  const placed: [T, Box][] = [];
  let { x, y, width, height } = box;
  if (width <= 0 || height <= 0) return placed;
  const scale = (width * height) / items.reduce((sum, item) => sum + item.weight, 0);
  let row: T[] = [];
  let rowArea = 0;

  function worstRatio(smallest: T, area: number): number {
    const square = (area / Math.min(width, height)) ** 2;
    const largest = row[0] ?? smallest;
    return Math.max((largest.weight * scale) / square, square / (smallest.weight * scale));
  }

  function placeRow(): void {
    const upright = width >= height;
    const thickness = rowArea / (upright ? height : width);
    let offset = 0;
    for (const item of row) {
      const length = (item.weight * scale) / thickness;
      placed.push([
        item,
        upright
          ? { x, y: y + offset, width: thickness, height: length }
          : { x: x + offset, y, width: length, height: thickness },
      ]);
      offset += length;
    }
    if (upright) [x, width] = [x + thickness, width - thickness];
    else [y, height] = [y + thickness, height - thickness];
    [row, rowArea] = [[], 0];
  }

  for (const item of items) {
    const area = item.weight * scale;
    const last = row.at(-1);
    if (last && worstRatio(item, rowArea + area) > worstRatio(last, rowArea)) placeRow();
    row.push(item);
    rowArea += area;
  }
  placeRow();
  return placed;
}
