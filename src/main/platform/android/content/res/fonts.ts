/** Fonts under res/font: a file, or a family that lists files. */
import { Typeface } from '@android/graphics/Typeface';
import { Log } from '@android/util/Log';
import { type ResourceValue, ValueType } from '@apk/resources/values';
import { unsignedBytes } from '@java/io/bytes';
import { readApkFile } from './AssetManager';
import type { Resources } from './Resources';

const REGULAR_WEIGHT = 400;
const loaded = new WeakMap<ResourceValue, Typeface>();

/** Whether a value names a font file, where it might name a family such as "serif". */
export function isFontFile({ type, data, strings, resourceId }: ResourceValue): boolean {
  return (
    type === ValueType.string && resourceId !== 0 && /\.(ttf|otf|ttc|xml)$/.test(strings.get(data))
  );
}

/** A font that a provider would download is the default one, as on a device that lacks the provider. */
export function loadFont(resources: Resources, value: ResourceValue): Typeface {
  let font = loaded.get(value);
  font ??= resources.loadFile(value, 'font', (apk, file) => {
    if (!file.endsWith('.xml'))
      return Typeface.fromBytes(unsignedBytes(readApkFile(apk, file)), file);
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
    if (files.length > 0) return Typeface.fromFiles(files);
    Log.w('Typeface', `No provider on this device has the font ${file}`);
    return Typeface.DEFAULT;
  });
  loaded.set(value, font);
  return font;
}
