import { api, java, JavaObject } from '@vm';

/** The bit of each kind of inset. */
export const Kind = {
  STATUS: 1,
  NAVIGATION: 2,
  CAPTION: 4,
  IME: 8,
  GESTURES: 16,
  MANDATORY_GESTURES: 32,
  TAPPABLE: 64,
  CUTOUT: 128,
  OVERLAYS: 512,
};
export const SYSTEM_BARS = Kind.STATUS | Kind.NAVIGATION | Kind.CAPTION;

@java('android.view.WindowInsets$Type', { since: 30 })
export class InsetsType extends JavaObject {
  @api('()I') static statusBars(): number {
    return Kind.STATUS;
  }

  @api('()I') static navigationBars(): number {
    return Kind.NAVIGATION;
  }

  @api('()I') static captionBar(): number {
    return Kind.CAPTION;
  }

  @api('()I') static ime(): number {
    return Kind.IME;
  }

  @api('()I') static systemGestures(): number {
    return Kind.GESTURES;
  }

  @api('()I') static mandatorySystemGestures(): number {
    return Kind.MANDATORY_GESTURES;
  }

  @api('()I') static tappableElement(): number {
    return Kind.TAPPABLE;
  }

  @api('()I') static displayCutout(): number {
    return Kind.CUTOUT;
  }

  @api('()I', { since: 34 }) static systemOverlays(): number {
    return Kind.OVERLAYS;
  }

  @api('()I') static systemBars(): number {
    return SYSTEM_BARS;
  }
}
