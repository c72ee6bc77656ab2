export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Something to place, with the area that it is due. */
interface Tile<Subject> {
  subject: Subject;
  area: number;
}

/** Tiles that lie side by side along the shorter edge of the space that is still free. */
interface Row<Subject> {
  tiles: Tile<Subject>[];
  area: number;
}

/**
 * Shares a box among subjects, in rows that keep each share close to a square (the squarified
 * layout of Bruls, Huizing and van Wijk). The subjects must come heaviest first, and their weights
 * must be above zero.
 */
export function squarify<Subject extends { weight: number }>(
  subjects: Subject[],
  box: Box,
): [Subject, Box][] {
  if (box.width <= 0 || box.height <= 0) return [];
  const totalWeight = subjects.reduce((total, { weight }) => total + weight, 0);
  const areaPerWeight = (box.width * box.height) / totalWeight;

  const placements: [Subject, Box][][] = [];
  let freeSpace = box;
  let row: Row<Subject> = { tiles: [], area: 0 };
  for (const subject of subjects) {
    const area = subject.weight * areaPerWeight;
    if (wouldWorsenRow(row, area, freeSpace)) {
      placements.push(placeRow(row, freeSpace));
      freeSpace = spaceLeftBy(row, freeSpace);
      row = { tiles: [], area: 0 };
    }
    row.tiles.push({ subject, area });
    row.area += area;
  }
  placements.push(placeRow(row, freeSpace));
  return placements.flat();
}

/** Whether one more tile, of this area, would take the row's worst tile further from a square. */
function wouldWorsenRow(row: Row<unknown>, area: number, space: Box): boolean {
  const largestTile = row.tiles[0];
  const smallestTile = row.tiles.at(-1);
  if (!largestTile || !smallestTile) return false;
  const ratioBefore = worstAspectRatio(largestTile.area, smallestTile.area, row.area, space);
  const ratioAfter = worstAspectRatio(largestTile.area, area, row.area + area, space);
  return ratioAfter > ratioBefore;
}

function worstAspectRatio(
  largestArea: number,
  smallestArea: number,
  rowArea: number,
  space: Box,
): number {
  const squareArea = thicknessOf(rowArea, space) ** 2;
  return Math.max(largestArea / squareArea, squareArea / smallestArea);
}

function placeRow<Subject>(row: Row<Subject>, space: Box): [Subject, Box][] {
  const { x, y } = space;
  const thickness = thicknessOf(row.area, space);
  const placements: [Subject, Box][] = [];
  let offset = 0;
  for (const { subject, area } of row.tiles) {
    const length = area / thickness;
    const box = isWide(space)
      ? { x, y: y + offset, width: thickness, height: length }
      : { x: x + offset, y, width: length, height: thickness };
    placements.push([subject, box]);
    offset += length;
  }
  return placements;
}

function spaceLeftBy(row: Row<unknown>, space: Box): Box {
  const thickness = thicknessOf(row.area, space);
  return isWide(space)
    ? { ...space, x: space.x + thickness, width: space.width - thickness }
    : { ...space, y: space.y + thickness, height: space.height - thickness };
}

function thicknessOf(rowArea: number, space: Box): number {
  return rowArea / Math.min(space.width, space.height);
}

/** A row runs down the left edge of a wide space, and along the top edge of a tall one. */
function isWide({ width, height }: Box): boolean {
  return width >= height;
}
