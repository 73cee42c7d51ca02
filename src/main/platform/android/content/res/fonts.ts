/** Fonts under res/font: a file, or a family that lists files. */
import { gap } from '@vm';
import { ValueType, type ResourceValue } from '@apk/resources/values';
import { unsignedBytes } from '@java/io/bytes';
import { Typeface } from '@android/graphics/Typeface';
import { readApkFile } from './AssetManager';
import type { Resources } from './Resources';
import type { XmlSource } from './XmlSource';

const REGULAR_WEIGHT = 400;
const loaded = new WeakMap<ResourceValue, Typeface>();

/** Whether a value names a font file, where it might name a family such as "serif". */
export function isFontFile({ type, data, strings, resourceId }: ResourceValue): boolean {
  return (
    type === ValueType.string && resourceId !== 0 && /\.(ttf|otf|ttc|xml)$/.test(strings.get(data))
  );
}

/** A family gives only its most regular font, from which bold and italic are then made. */
export function loadFont(resources: Resources, value: ResourceValue): Typeface {
  let font = loaded.get(value);
  font ??= resources.loadFile(value, 'font', (apk, file) => {
    if (!file.endsWith('.xml'))
      return Typeface.fromBytes(unsignedBytes(readApkFile(apk, file)), file);
    const distance = (member: XmlSource) =>
      Math.abs(member.int('fontWeight', REGULAR_WEIGHT) - REGULAR_WEIGHT) +
      1000 * member.int('fontStyle', 0);
    const members = resources.xmlSource(apk, file, null).children('font');
    const regular = members.sort((one, other) => distance(one) - distance(other))[0]?.value('font');
    return regular ? loadFont(resources, regular) : gap('Fonts that a provider downloads');
  });
  loaded.set(value, font);
  return font;
}
