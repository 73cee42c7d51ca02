/** What a valid profile is, in a file or from the editor. */
import { z } from 'zod';
import { HIGHEST_LEVEL, LOWEST_LEVEL } from '../device-protocol';

const LANGUAGE_TAG = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]r?([a-z]{2}|\d{3}))?$/i;
/** Less than this leaves no room for an app between the bars. */
const NARROWEST_DP = 160;

function between(least: number, most: number, isWhole = true) {
  const error = `must be a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}`;
  return (isWhole ? z.int(error) : z.number(error)).min(least, error).max(most, error);
}

/** Java's `pt_BR` and the resource folder's `pt-rBR` both give `pt-BR`. */
function canonicalTag(tag: string): string {
  const [, language = '', script, region] = LANGUAGE_TAG.exec(tag) ?? [];
  const titled = script && script[0].toUpperCase() + script.slice(1).toLowerCase();
  return [language.toLowerCase(), titled, region?.toUpperCase()].filter(Boolean).join('-');
}

const TAG_WANTED = 'must be a language tag, such as de, pt-BR or zh-Hant-TW';
const pixels = between(120, 7680);
const dpi = between(80, 960);

export const settingsSchema = z.object({
  locale: z.string(TAG_WANTED).trim().regex(LANGUAGE_TAG, TAG_WANTED).overwrite(canonicalTag),
  fontScale: between(0.5, 3, false),
  density: dpi,
});

/** Why a screen cannot be set to a density, or null. */
export function densityFlaw(
  screen: { width: number; height: number },
  density: number,
): string | null {
  const most = Math.floor((Math.min(screen.width, screen.height) * 160) / NARROWEST_DP);
  return density > most ? `must be at most ${most}, to leave this screen ${NARROWEST_DP} dp` : null;
}

export const profileSchema = z
  .strictObject({
    name: z.string().trim().min(1, 'must not be empty').optional(),
    form: z.enum(['phone', 'tablet', 'tv'], 'must be phone, tablet or tv').default('phone'),
    width: pixels,
    height: pixels,
    dpi,
    features: z.array(z.string().trim().min(1)).optional(),
    ...settingsSchema.partial().shape,
    orientation: z.enum(['portrait', 'landscape'], 'must be portrait or landscape').optional(),
    level: between(LOWEST_LEVEL, HIGHEST_LEVEL).optional(),
  })
  .superRefine((profile, context) => {
    const message = profile.density && densityFlaw(profile, profile.density);
    if (message) context.addIssue({ code: 'custom', path: ['density'], message });
  });
