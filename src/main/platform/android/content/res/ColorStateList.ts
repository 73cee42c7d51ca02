import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { R } from '@android/R';
import { StateSet } from '@android/util/StateSet';
import type { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { api, field, java, JavaObject } from '@vm';
import { withLightness } from './lightness';
import type { Resources } from './Resources';
import { systemResource } from './system-resources';
import type { Theme } from './Theme';
import { XmlSource } from './XmlSource';

/** What Android shows for a colour that needs a theme and was given none. */
const UNRESOLVED = 0xffff00ff | 0;
const EMPTY_LIST_COLOR = 0xffff0000 | 0;
const MOST_CACHED = 512;
const singleColors = new Map<number, ColorStateList>();

export function scaleAlpha(color: number, factor: number): number {
  const alpha = Math.min(255, Math.max(0, Math.round((color >>> 24) * factor)));
  return (color & 0xffffff) | (alpha << 24);
}

@java('android.content.res.ColorStateList', { implements: [Parcelable] })
export class ColorStateList extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const length = parcel.readInt();
    const readInts = () => parcel.createIntArray() ?? StateSet.WILD_CARD;
    return new ColorStateList().initColorStateList(Array.from({ length }, readInts), readInts());
  });

  private states: readonly Int32Array[] = [];
  private colors: Int32Array = StateSet.WILD_CARD;

  @api('(I)Landroid/content/res/ColorStateList;') static override valueOf(
    color: number,
  ): ColorStateList {
    let list = singleColors.get(color);
    if (!list) {
      if (singleColors.size >= MOST_CACHED) singleColors.clear();
      list = new ColorStateList().initColorStateList([StateSet.WILD_CARD], Int32Array.of(color));
      singleColors.set(color, list);
    }
    return list;
  }

  @api(
    '(Landroid/content/res/Resources;Lorg/xmlpull/v1/XmlPullParser;)Landroid/content/res/ColorStateList;',
  )
  @api(
    '(Landroid/content/res/Resources;Lorg/xmlpull/v1/XmlPullParser;Landroid/content/res/Resources$Theme;)Landroid/content/res/ColorStateList;',
    { since: 23 },
  )
  static createFromXml(
    resources: Resources,
    parser: XmlPullParser,
    theme: Theme | null = null,
  ): ColorStateList {
    return ColorStateList.inflate(XmlSource.take(resources, parser, theme));
  }

  static inflate(source: XmlSource): ColorStateList {
    if (source.tag !== 'selector') throw source.error(`invalid color state list tag ${source.tag}`);
    const items = source.children('item');
    const colors = items.map((item) => {
      const color = scaleAlpha(item.color('color', UNRESOLVED), item.float('alpha', 1));
      const lightness = item.float('lStar', -1);
      return lightness >= 0 && lightness <= 100 ? withLightness(color, lightness) : color;
    });
    const states = items.map((item) =>
      item.states([R.attr.color, R.attr.alpha, systemResource('attr/lStar')]),
    );
    return new ColorStateList().initColorStateList(states, Int32Array.from(colors));
  }

  @api('<init>([[I[I)V') initColorStateList(
    states: readonly Int32Array[],
    colors: Int32Array,
  ): this {
    this.states = states;
    this.colors = colors;
    return this;
  }

  @api('([II)I') getColorForState(state: Int32Array | null, otherwise: number): number {
    const { states } = this;
    for (let index = 0; index < states.length; index++) {
      if (StateSet.stateSetMatches(states[index], state)) return this.colors[index];
    }
    return otherwise;
  }

  /** The colour for a state, or the default one. */
  colorFor(state: Int32Array | null): number {
    return this.getColorForState(state, this.getDefaultColor());
  }

  @api('()I') getDefaultColor(): number {
    let index = this.states.length - 1;
    while (index > 0 && this.states[index].length > 0) index--;
    return this.colors[index] ?? EMPTY_LIST_COLOR;
  }

  @api('()Z') isStateful(): boolean {
    return this.states.length > 1 || this.states[0]?.length > 0;
  }

  @api('()Z', { since: 21 }) isOpaque(): boolean {
    return this.colors.every((color) => color >>> 24 === 0xff);
  }

  @api('(I)Landroid/content/res/ColorStateList;') withAlpha(alpha: number): ColorStateList {
    const colors = this.colors.map((color) => (color & 0xffffff) | (alpha << 24));
    return new ColorStateList().initColorStateList(this.states, colors);
  }

  /** The lab does not track which configuration changes would alter a value. */
  @api('()I', { since: 23 }) getChangingConfigurations(): number {
    return 0;
  }

  override toString(): string {
    const states = this.states.map((state) => `[${state.join(', ')}]`).join(', ');
    return `ColorStateList{mStateSpecs=[${states}]mColors=[${this.colors.join(', ')}]mDefaultColor=${this.getDefaultColor()}}`;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.states.length);
    for (const state of this.states) parcel.writeIntArray(state);
    parcel.writeIntArray(this.colors);
  }

  @api('(F)Landroid/content/res/ColorStateList;', { since: 31 }) withLStar(
    lightness: number,
  ): ColorStateList {
    return new ColorStateList().initColorStateList(
      this.states,
      this.colors.map((color) => withLightness(color, lightness)),
    );
  }
}
