import { Enum } from '@java/lang/Enum';
import { api, field, gap, java, JavaObject } from '@vm';

@java('android.graphics.ColorSpace$Named', { since: 26 })
export class NamedColorSpace extends Enum {
  @field('Landroid/graphics/ColorSpace$Named;') static readonly SRGB =
    new NamedColorSpace().initEnum('SRGB', 0);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly LINEAR_SRGB =
    new NamedColorSpace().initEnum('LINEAR_SRGB', 1);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly EXTENDED_SRGB =
    new NamedColorSpace().initEnum('EXTENDED_SRGB', 2);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly LINEAR_EXTENDED_SRGB =
    new NamedColorSpace().initEnum('LINEAR_EXTENDED_SRGB', 3);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly BT709 =
    new NamedColorSpace().initEnum('BT709', 4);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly BT2020 =
    new NamedColorSpace().initEnum('BT2020', 5);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly DCI_P3 =
    new NamedColorSpace().initEnum('DCI_P3', 6);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly DISPLAY_P3 =
    new NamedColorSpace().initEnum('DISPLAY_P3', 7);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly NTSC_1953 =
    new NamedColorSpace().initEnum('NTSC_1953', 8);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly SMPTE_C =
    new NamedColorSpace().initEnum('SMPTE_C', 9);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly ADOBE_RGB =
    new NamedColorSpace().initEnum('ADOBE_RGB', 10);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly PRO_PHOTO_RGB =
    new NamedColorSpace().initEnum('PRO_PHOTO_RGB', 11);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly ACES =
    new NamedColorSpace().initEnum('ACES', 12);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly ACESCG =
    new NamedColorSpace().initEnum('ACESCG', 13);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly CIE_XYZ =
    new NamedColorSpace().initEnum('CIE_XYZ', 14);
  @field('Landroid/graphics/ColorSpace$Named;') static readonly CIE_LAB =
    new NamedColorSpace().initEnum('CIE_LAB', 15);
}

const spaces = new Map<NamedColorSpace, ColorSpace>();

/** Spaces can be named and told apart. Only sRGB can be drawn in. */
@java('android.graphics.ColorSpace', { since: 26 })
export class ColorSpace extends JavaObject {
  constructor(private readonly named = NamedColorSpace.SRGB) {
    super();
  }

  @api('(Landroid/graphics/ColorSpace$Named;)Landroid/graphics/ColorSpace;') static get(
    named: NamedColorSpace,
  ): ColorSpace {
    let space = spaces.get(named);
    if (!space) spaces.set(named, (space = new ColorSpace(named)));
    return space;
  }

  @api('()I') getId(): number {
    return this.named.ordinal();
  }

  @api('()I') getComponentCount(): number {
    return 3;
  }

  @api('()Z') isSrgb(): boolean {
    return this.named === NamedColorSpace.SRGB;
  }

  @api('()Z') isWideGamut(): boolean {
    return !['SRGB', 'LINEAR_SRGB', 'BT709', 'SMPTE_C'].includes(this.named.name());
  }
}

export const srgb = (): ColorSpace => ColorSpace.get(NamedColorSpace.SRGB);

export function requireSrgb(space: ColorSpace | null): void {
  if (space && !space.isSrgb()) gap('Colour spaces other than sRGB');
}
