import { apiLevel, gap, instantiate, java, JavaObject, loadClass } from '@vm';
import type { Apk } from '@apk/Apk';
import { DENSITY_NONE } from '@apk/resources/qualifiers';
import { isColorType, type ResourceValue } from '@apk/resources/values';
import { colorListsAsDrawables, drawablesByClassName } from '@rules/resources';
import { FileNotFoundException } from '@java/io/exceptions';
import { readAll, type InputStream } from '@java/io/InputStream';
import type { Resources } from '@android/content/res/Resources';
import { isPublicDrawable } from '@android/content/res/system-resources';
import type { Theme } from '@android/content/res/Theme';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { TypedValue } from '@android/util/TypedValue';
import { BitmapFactory } from '../BitmapFactory';
import { AdaptiveIconDrawable } from './AdaptiveIconDrawable';
import { AnimatedRotateDrawable } from './AnimatedRotateDrawable';
import { AnimatedStateListDrawable } from './AnimatedStateListDrawable';
import { AnimatedVectorDrawable } from './AnimatedVectorDrawable';
import { AnimationDrawable } from './AnimationDrawable';
import { BitmapDrawable } from './BitmapDrawable';
import { ClipDrawable } from './ClipDrawable';
import { ColorDrawable } from './ColorDrawable';
import { ColorStateListDrawable } from './ColorStateListDrawable';
import { SharedState } from './ConstantState';
import { Drawable } from './Drawable';
import { GradientDrawable } from './GradientDrawable';
import { InsetDrawable } from './InsetDrawable';
import { LayerDrawable } from './LayerDrawable';
import { LevelListDrawable } from './LevelListDrawable';
import { NinePatchDrawable } from './NinePatchDrawable';
import { decodePicture, pictureOfFile, type Picture } from './pictures';
import { RippleDrawable } from './RippleDrawable';
import { RotateDrawable } from './RotateDrawable';
import { ScaleDrawable } from './ScaleDrawable';
import { StateListDrawable } from './StateListDrawable';
import { SystemPicture } from './SystemPicture';
import { TransitionDrawable } from './TransitionDrawable';
import { VectorDrawable } from './VectorDrawable';

/** Each tag, with the level that added it. The system's own files may use any on every device. */
const TAGS = new Map<string, readonly [since: number, create: () => Drawable]>([
  ['adaptive-icon', [26, () => new AdaptiveIconDrawable()]],
  ['animated-rotate', [4, () => new AnimatedRotateDrawable()]],
  ['animated-selector', [21, () => new AnimatedStateListDrawable()]],
  ['animated-vector', [21, () => new AnimatedVectorDrawable()]],
  ['animation-list', [1, () => new AnimationDrawable()]],
  ['bitmap', [1, () => new BitmapDrawable()]],
  ['clip', [1, () => new ClipDrawable()]],
  ['color', [1, () => new ColorDrawable()]],
  ['inset', [1, () => new InsetDrawable()]],
  ['layer-list', [1, () => new LayerDrawable()]],
  ['level-list', [1, () => new LevelListDrawable()]],
  ['nine-patch', [3, () => new NinePatchDrawable()]],
  ['ripple', [21, () => new RippleDrawable()]],
  ['rotate', [1, () => new RotateDrawable()]],
  ['scale', [1, () => new ScaleDrawable()]],
  ['selector', [1, () => new StateListDrawable()]],
  ['shape', [1, () => new GradientDrawable()]],
  ['transition', [1, () => new TransitionDrawable()]],
  ['vector', [21, () => new VectorDrawable()]],
]);

/** Deeper than this, a drawable is taken to contain itself. */
const DEEPEST_NESTING = 64;

/** A state holds a drawable, and through it a view, so states must go when their process does. */
const statesByAssets = new WeakMap<object, WeakMap<ResourceValue, SharedState>>();
let nesting = 0;

/** Makes drawables from resources, XML and pictures. */
@java('dreamlab.DrawableFactory', { hidden: true })
export class DrawableFactory extends JavaObject {
  static fromValue(resources: Resources, value: ResourceValue, theme: Theme | null): Drawable {
    const drawable = isColorType(value.type)
      ? new ColorDrawable().initColorDrawable(value.data)
      : resources.loadFile(value, 'drawable', (apk, file) =>
          fromFile(resources, apk, file, value, theme),
        );
    const assets = resources.getAssets();
    const states = statesByAssets.get(assets) ?? new WeakMap<ResourceValue, SharedState>();
    drawable.sharedState = states.get(value) ?? new SharedState();
    statesByAssets.set(assets, states.set(value, drawable.sharedState));
    return drawable;
  }

  static fromXml(source: XmlSource): Drawable {
    const { tag } = source;
    const [since, create] = TAGS.get(tag) ?? [];
    if (nesting >= DEEPEST_NESTING) throw source.error('Recursive reference in drawable');
    nesting++;
    try {
      if (since && create && (source.system || apiLevel() >= since)) {
        const drawable = create().inflateSource(source);
        drawable.isSystemArtwork = source.system;
        return drawable;
      }
      if (tag === 'animated-image') gap('The drawable tag <animated-image>');
      const className = tag === 'drawable' ? source.parser().getClassAttribute() : tag;
      if (className?.includes('.') && drawablesByClassName()) return fromClass(className, source);
      throw source.error(`invalid drawable tag ${tag}`);
    } finally {
      nesting--;
    }
  }

  static fromStream(
    stream: InputStream,
    resources: Resources | null,
    value: TypedValue | null,
  ): Drawable | null {
    const density = value ? value.density : DENSITY_NONE;
    const picture = decodePicture(readAll(stream), density, resources?.metrics.densityDpi ?? 0);
    return picture && fromPicture(resources, picture);
  }

  static fromPath(path: string): Drawable | null {
    const bitmap = BitmapFactory.decodeFile(path);
    return bitmap && new BitmapDrawable().initBitmapDrawable(null, bitmap);
  }
}

function fromFile(
  resources: Resources,
  apk: Apk,
  file: string,
  value: ResourceValue,
  theme: Theme | null,
): Drawable {
  if (!file.endsWith('.xml')) {
    const picture = pictureOfFile(resources, apk, file, value.density);
    if (!picture) throw new FileNotFoundException(`${file} is not a picture that can be decoded`);
    return fromPicture(resources, picture);
  }
  const source = resources.xmlSource(apk, file, theme);
  const isColorList =
    source.tag === 'selector' && resources.nameOf(value.resourceId)?.type === 'color';
  // A selector of drawables may be filed under color/ too.
  if (
    isColorList &&
    (source.system || colorListsAsDrawables()) &&
    source.children().some((item) => item.has('color'))
  ) {
    return new ColorStateListDrawable().initColorStateListDrawable(
      resources.loadColors(value, theme),
    );
  }
  const drawable = DrawableFactory.fromXml(source);
  const isIcon =
    isPublicDrawable(value.resourceId) &&
    !drawable.isStateful() &&
    drawable instanceof VectorDrawable;
  return isIcon ? new SystemPicture().initSystemPicture(resources, drawable) : drawable;
}

function fromPicture(resources: Resources | null, { bitmap, padding }: Picture): Drawable {
  const chunk = bitmap.getNinePatchChunk();
  if (chunk)
    return new NinePatchDrawable().initNinePatchDrawable(resources, bitmap, chunk, padding);
  return new BitmapDrawable().initBitmapDrawable(resources, bitmap);
}

function fromClass(className: string, source: XmlSource): Drawable {
  const drawable = instantiate(loadClass(className), '()V');
  if (!(drawable instanceof Drawable)) throw source.error(`Class is not a Drawable ${className}`);
  const parser = source.parser();
  drawable.inflateThemed(source.resources, parser, parser, source.theme);
  return drawable;
}
