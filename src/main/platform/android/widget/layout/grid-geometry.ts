/** Which cells a grid's children take, and where the grid's lines then lie. */
import { UNDEFINED, type GridSpec } from '../GridSpec';

export interface Range {
  first: number;
  /** Exclusive. */
  last: number;
}

/**
 * Fills in the indices that the app left out. Children flow along lanes (columns, in a horizontal
 * grid), and wrap to the next line once `laneCount` are used.
 */
export function assignCells(
  specs: [line: GridSpec, lane: GridSpec][],
  laneCount: number,
): [line: Range, lane: Range][] {
  const freeFrom: number[] = [];
  let line = 0;
  let lane = 0;
  return specs.map(([lineSpec, laneSpec]) => {
    const width = Math.min(laneSpec.size, laneCount);
    if (lineSpec.start !== UNDEFINED) line = lineSpec.start;
    if (laneSpec.start !== UNDEFINED) lane = laneSpec.start;
    const occupied = () => freeFrom.slice(lane, lane + width).some((free) => free > line);
    if (laneSpec.start === UNDEFINED) {
      while (lane + width > laneCount || occupied())
        [line, lane] = lane + width < laneCount ? [line, lane + 1] : [line + 1, 0];
    } else if (lineSpec.start === UNDEFINED) {
      while (occupied()) line++;
    }
    for (let index = lane; index < lane + width; index++) freeFrom[index] = line + lineSpec.size;
    lane += width;
    return [
      { first: line, last: line + lineSpec.size },
      { first: lane - width, last: lane },
    ];
  });
}

export interface Demand extends Range {
  length: number;
  spec: GridSpec;
}

/** The positions of the lines, from 0. Room beyond what is needed goes by weight, or to the last flexible track. */
export function placeLines(demands: Demand[], room: number, ordered: boolean): number[] {
  const count = Math.max(0, ...demands.map(({ last }) => last));
  const tracks = new Array<number>(count).fill(0);
  const within = (track: number) =>
    demands.filter(({ first, last }) => first <= track && track < last);
  const flexible = tracks.map((_, track) => {
    const own = within(track).filter(({ first, last }) => last - first === 1);
    return own.every(({ spec }) => spec.isFlexible);
  });
  const lastFlexible = ({ first, last }: Range) =>
    flexible.findLastIndex((flexes, track) => flexes && first <= track && track < last);
  const lengthOf = ({ first, last }: Range) =>
    tracks.slice(first, last).reduce((sum, track) => sum + track, 0);

  for (const demand of [...demands].sort(
    (one, other) => one.last - one.first - (other.last - other.first),
  )) {
    const growing = lastFlexible(demand);
    tracks[growing < 0 ? demand.last - 1 : growing] += Math.max(
      0,
      demand.length - lengthOf(demand),
    );
  }

  const whole = { first: 0, last: count };
  let spare = Math.max(0, room - lengthOf(whole));
  const weights = tracks.map((_, track) =>
    Math.max(0, ...within(track).map(({ spec, first, last }) => spec.weight / (last - first))),
  );
  let weightLeft = weights.reduce((sum, weight) => sum + weight, 0);
  weights.forEach((weight, track) => {
    const share = weight && Math.round((spare * weight) / weightLeft);
    tracks[track] += share;
    spare -= share;
    weightLeft -= weight;
  });
  // Where lines may cross, a flexible track goes negative to make the grid fit.
  if (!ordered && room > 0) spare = room - lengthOf(whole);
  if (lastFlexible(whole) >= 0) tracks[lastFlexible(whole)] += spare;
  return Array.from({ length: count + 1 }, (_, last) => lengthOf({ first: 0, last }));
}
