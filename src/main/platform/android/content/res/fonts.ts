/** Fonts under res/font: a file, or a family that lists files. */
import { Typeface } from '@android/graphics/Typeface';
import { type ResourceValue, ValueType } from '@apk/resources/values';
import { unsignedBytes } from '@java/io/bytes';
import { readApkFile } from './AssetManager';
import { standInFor } from './provided-fonts';
import type { Resources } from './Resources';

const REGULAR_WEIGHT = 400;
const loaded = new WeakMap<ResourceValue, Typeface>();

/** Whether a value names a font file, where it might name a family such as "serif". */
export function isFontFile({ type, data, strings, resourceId }: ResourceValue): boolean {
  return (
    type === ValueType.string && resourceId !== 0 && /\.(ttf|otf|ttc|xml)$/.test(strings.get(data))
  );
}

export function loadFont(resources: Resources, value: ResourceValue): Typeface {
  let font = loaded.get(value);
  font ??= resources.loadFile(value, 'font', (apk, file) => {
    if (!file.endsWith('.xml'))
      return Typeface.fromBytes(unsignedBytes(readApkFile(apk, file)), file);
    const standIn = standInFor(resources, value);
    if (standIn) return Typeface.fromBytes(standIn.bytes(), file);
    const files = resources
      .xmlSource(apk, file, null)
      .children('font')
      .flatMap((member) => {
        const source = member.value('font');
        const [weight, italic] = [
          member.int('fontWeight', REGULAR_WEIGHT),
          member.int('fontStyle', 0) === 1,
        ];
        return source ? [{ face: loadFont(resources, source).face, weight, italic }] : [];
      });
    return files.length > 0 ? Typeface.fromFiles(files) : Typeface.DEFAULT;
  });
  loaded.set(value, font);
  return font;
}
