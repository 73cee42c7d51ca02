import { ValueType } from '@apk/resources/values';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import type { XmlSource } from '@android/content/res/XmlSource';
import { LinearGradient } from '../../LinearGradient';
import { RadialGradient } from '../../RadialGradient';
import { ShaderTileMode, type Shader } from '../../Shader';
import { SweepGradient } from '../../SweepGradient';
import { tileModeOf } from '../BitmapDrawable';
import { GradientType } from '../gradient-shape';

/** What a path is filled or stroked with. */
export type Ink = ColorStateList | Shader;

export function readInk(source: XmlSource, name: string): Ink | null {
  const { resources, theme } = source;
  const value = source.value(name);
  const gradient =
    value?.type === ValueType.string &&
    resources.loadFile(value, 'complex color', (apk, file) => {
      const root = resources.xmlSource(apk, file, theme);
      return root.tag === 'gradient' && readGradient(root);
    });
  return gradient || source.colorStateList(name);
}

function readGradient(source: XmlSource): Shader {
  const items = source.children('item');
  const names = source.has('centerColor')
    ? ['startColor', 'centerColor', 'endColor']
    : ['startColor', 'endColor'];
  const listed = items.length > 0;
  const colors = Int32Array.from(
    listed
      ? items.map((item) => item.color('color', 0))
      : names.map((name) => source.color(name, 0)),
  );
  const stops = listed ? Float32Array.from(items, (item) => item.float('offset', 0)) : null;
  const mode = tileModeOf(source.int('tileMode', 0)) ?? ShaderTileMode.CLAMP;
  const at = (name: string) => source.float(name, 0);
  switch (source.int('type', GradientType.linear)) {
    case GradientType.radial:
      return new RadialGradient().initRadialGradient(
        at('centerX'),
        at('centerY'),
        at('gradientRadius'),
        colors,
        stops,
        mode,
      );
    case GradientType.sweep:
      return new SweepGradient().initSweepGradient(at('centerX'), at('centerY'), colors, stops);
    default:
      return new LinearGradient().initLinearGradient(
        at('startX'),
        at('startY'),
        at('endX'),
        at('endY'),
        colors,
        stops,
        mode,
      );
  }
}
