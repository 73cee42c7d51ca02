/** The density of a bitmap or canvas that is never scaled. */
export const NO_DENSITY = 0;

/** The screen's dots per inch, which a new bitmap takes as its density. Set at boot. */
export const screenDensity = { dpi: 160 };

export function densityScale(from: number, to: number): number {
  return from === NO_DENSITY || to === NO_DENSITY ? 1 : to / from;
}
