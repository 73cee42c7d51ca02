/** The tags that Android reports and Mediabunny leaves raw. */
import type { Tags } from '@shared/media/tracks';

/** Their names in ID3, MP4, and Vorbis comments or Matroska. */
const NAMES = {
  composer: ['TCOM', '©wrt', 'COMPOSER'],
  writer: ['TEXT', 'LYRICIST'],
  author: ['©aut', 'AUTHOR'],
  compilation: ['TCMP', 'cpil', 'COMPILATION'],
  location: ['©xyz'],
};

export function rawCredits(raw: Record<string, unknown> = {}): Tags {
  const textOf = (names: string[]) =>
    names.map((name) => raw[name]).find((value) => typeof value === 'string');
  return Object.fromEntries(Object.entries(NAMES).map(([tag, names]) => [tag, textOf(names)]));
}

/** As `20130724T120000.000Z`. */
export function compactDate(date: Date | undefined): string | undefined {
  return date && !Number.isNaN(date.getTime())
    ? date.toISOString().replace(/[-:]/g, '')
    : undefined;
}
