import { apiLevel } from '@vm';

/** The highest public attribute id of each level that added any. Ids were given out in order. */
const LAST_ATTRIBUTE_IDS: readonly (readonly [level: number, id: number])[] = [
  [1, 0x101021c],
  [2, 0x101021d],
  [3, 0x1010269],
  [4, 0x101028d],
  [5, 0x10102ad],
  [6, 0x10102b3],
  [7, 0x10102b5],
  [8, 0x10102bd],
  [9, 0x10102cb],
  [11, 0x1010361],
  [12, 0x1010363],
  [13, 0x1010366],
  [14, 0x10103a6],
  [16, 0x10103ae],
  [17, 0x10103cc],
  [18, 0x10103da],
  [19, 0x10103f1],
  [20, 0x10103f5],
  [21, 0x10104ce],
  [22, 0x10104d5],
  [23, 0x10104f1],
  [24, 0x1010527],
  [25, 0x1010530],
  [26, 0x1010568],
  [27, 0x101056b],
  [28, 0x1010586],
];

/** Newer levels' attributes are all taken to exist from this one. */
const LAST_LISTED_LEVEL = 28;

let known = { level: 0, lastId: 0 };

/** Whether the device's views and drawables have heard of a public attribute. */
export function deviceKnowsAttribute(id: number): boolean {
  const level = apiLevel();
  if (known.level !== level) {
    const last = LAST_ATTRIBUTE_IDS.findLast(([since]) => since <= level);
    known = { level, lastId: last && level <= LAST_LISTED_LEVEL ? last[1] : Infinity };
  }
  return id <= known.lastId;
}
