const floatCell = new Float32Array(1);
const intCell = new Int32Array(floatCell.buffer);

/** The hash that Android's geometry classes give for their float fields. */
export function hashFloats(...values: number[]): number {
  return values.reduce((hash, value) => {
    floatCell[0] = value + 0;
    return (Math.imul(hash, 31) + intCell[0]) | 0;
  }, 0);
}
