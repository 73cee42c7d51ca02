/** The display that a user can plug into a device. */

export const DISPLAY_MODES = ['480p', '720p', '1080p'] as const;
export type DisplayModeName = (typeof DISPLAY_MODES)[number];

/** Android gives an external display the density at which its short side is 540 dp. */
export const DISPLAY_SIZES: Record<
  DisplayModeName,
  { width: number; height: number; dpi: number }
> = {
  '480p': { width: 720, height: 480, dpi: 142 },
  '720p': { width: 1280, height: 720, dpi: 213 },
  '1080p': { width: 1920, height: 1080, dpi: 320 },
};
