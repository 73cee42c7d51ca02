/** The stock curves of time, and reading them from resources. */
import { api, java, JavaObject, javaPart } from '@vm';
import { IllegalArgumentException, RuntimeException } from '@java/lang/exceptions';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import { parsePathData, pathOfSteps } from '@android/graphics/drawable/vector/path-data';
import { Path } from '@android/graphics/Path';
import type { AttributeSet } from '@android/util/AttributeSet';
import { AnimationDocument, type Themed } from './AnimationDocument';
import { Interpolator } from './Interpolator';

/** Starts by moving backwards. Turned about, it ends by overshooting. */
function pullBack(t: number, tension: number): number {
  return t * t * ((tension + 1) * t - tension);
}

@java('android.view.animation.LinearInterpolator', { newable: true, implements: [Interpolator] })
export class LinearInterpolator extends JavaObject {
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(): this {
    return this;
  }
  getInterpolation(t: number): number {
    return t;
  }
}

@java('android.view.animation.AccelerateDecelerateInterpolator', {
  newable: true,
  implements: [Interpolator],
})
export class AccelerateDecelerateInterpolator extends JavaObject {
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(): this {
    return this;
  }
  getInterpolation(t: number): number {
    return (1 - Math.cos(t * Math.PI)) / 2;
  }
}

/** A curve that one number shapes. In XML, `attribute` gives the number. */
@javaPart(
  'android.view.animation.AccelerateInterpolator',
  'android.view.animation.DecelerateInterpolator',
  'android.view.animation.AnticipateInterpolator',
  'android.view.animation.OvershootInterpolator',
  'android.view.animation.CycleInterpolator',
)
abstract class TunedInterpolator extends JavaObject {
  constructor(
    private readonly attribute: string,
    protected amount: number,
  ) {
    super();
  }
  @api('<init>(F)V') initTunedInterpolator(amount: number): this {
    this.amount = amount;
    return this;
  }
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    context: Themed,
    attrs: AttributeSet,
  ): this {
    return this.initTunedInterpolator(
      styledAttributes(context, attrs).float(this.attribute, this.amount),
    );
  }
}

@java('android.view.animation.AccelerateInterpolator', {
  newable: true,
  implements: [Interpolator],
})
export class AccelerateInterpolator extends TunedInterpolator {
  constructor(factor = 1) {
    super('factor', factor);
  }
  getInterpolation(t: number): number {
    return t ** (2 * this.amount);
  }
}

@java('android.view.animation.DecelerateInterpolator', {
  newable: true,
  implements: [Interpolator],
})
export class DecelerateInterpolator extends TunedInterpolator {
  constructor(factor = 1) {
    super('factor', factor);
  }
  getInterpolation(t: number): number {
    return 1 - (1 - t) ** (2 * this.amount);
  }
}

@java('android.view.animation.AnticipateInterpolator', {
  since: 4,
  newable: true,
  implements: [Interpolator],
})
export class AnticipateInterpolator extends TunedInterpolator {
  constructor(tension = 2) {
    super('tension', tension);
  }
  getInterpolation(t: number): number {
    return pullBack(t, this.amount);
  }
}

@java('android.view.animation.OvershootInterpolator', {
  since: 4,
  newable: true,
  implements: [Interpolator],
})
export class OvershootInterpolator extends TunedInterpolator {
  constructor(tension = 2) {
    super('tension', tension);
  }
  getInterpolation(t: number): number {
    return 1 - pullBack(1 - t, this.amount);
  }
}

@java('android.view.animation.CycleInterpolator', { implements: [Interpolator] })
export class CycleInterpolator extends TunedInterpolator {
  constructor(cycles = 1) {
    super('cycles', cycles);
  }
  getInterpolation(t: number): number {
    return Math.sin(2 * Math.PI * this.amount * t);
  }
}

@java('android.view.animation.AnticipateOvershootInterpolator', {
  since: 4,
  newable: true,
  implements: [Interpolator],
})
export class AnticipateOvershootInterpolator extends JavaObject {
  private tension = 3;

  @api('<init>(F)V') @api('<init>(FF)V') initAnticipateOvershootInterpolator(
    tension: number,
    extra = 1.5,
  ): this {
    this.tension = tension * extra;
    return this;
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    context: Themed,
    attrs: AttributeSet,
  ): this {
    const styled = styledAttributes(context, attrs);
    return this.initAnticipateOvershootInterpolator(
      styled.float('tension', 2),
      styled.float('extraTension', 1.5),
    );
  }

  getInterpolation(t: number): number {
    return t < 0.5 ? pullBack(2 * t, this.tension) / 2 : 1 - pullBack(2 - 2 * t, this.tension) / 2;
  }
}

/** How far from its start a ball is at the top of its fall and of each bounce. It lands at 1. */
const APEXES = [0, 0.7, 0.9, 0.95];
/** The time that each of those takes to fall, in any unit. */
const FALLS = APEXES.map((apex) => Math.sqrt(1 - apex));
const BOUNCING_TIME = FALLS.reduce((sum, fall) => sum + 2 * fall, -FALLS[0]);

@java('android.view.animation.BounceInterpolator', {
  since: 4,
  newable: true,
  implements: [Interpolator],
})
export class BounceInterpolator extends JavaObject {
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(): this {
    return this;
  }

  getInterpolation(t: number): number {
    let sinceApex = t * BOUNCING_TIME;
    let arc = 0;
    for (; arc < FALLS.length - 1 && sinceApex > FALLS[arc]; arc++)
      sinceApex -= FALLS[arc] + FALLS[arc + 1];
    return APEXES[arc] + sinceApex * sinceApex;
  }
}

@java('android.view.animation.PathInterpolator', { since: 21, implements: [Interpolator] })
export class PathInterpolator extends JavaObject {
  private x: number[] = [];
  private y: number[] = [];

  @api('<init>(Landroid/graphics/Path;)V') initPathInterpolator(path: Path): this {
    const samples = Array.from(path.approximate(0.002));
    const [x, y] = [1, 2].map((axis) => samples.filter((_, at) => at % 3 === axis));
    const isOff = (value: number, wanted: number) => Math.abs(value - wanted) > 1e-5;
    if (
      isOff(x[0], 0) ||
      isOff(y[0], 0) ||
      isOff(x[x.length - 1], 1) ||
      isOff(y[y.length - 1], 1)
    ) {
      throw new IllegalArgumentException('The Path must start at (0,0) and end at (1,1)');
    }
    if (x.some((value, at) => at > 0 && value < x[at - 1] - 1e-5))
      throw new IllegalArgumentException('The Path cannot loop back on itself.');
    this.x = x;
    this.y = y;
    return this;
  }

  @api('<init>(FF)V') @api('<init>(FFFF)V') initWithControls(
    x1: number,
    y1: number,
    x2?: number,
    y2 = 0,
  ): this {
    const path = new Path();
    if (x2 === undefined) path.quadTo(x1, y1, 1, 1);
    else path.cubicTo(x1, y1, x2, y2, 1, 1);
    return this.initPathInterpolator(path);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initFromXml(
    context: Themed,
    attrs: AttributeSet,
  ): this {
    const styled = styledAttributes(context, attrs);
    const pathData = styled.string('pathData');
    if (pathData !== null) return this.initPathInterpolator(pathOfSteps(parsePathData(pathData)));
    const x2 = styled.has('controlX2') ? styled.float('controlX2', 0) : undefined;
    return this.initWithControls(
      styled.float('controlX1', 0),
      styled.float('controlY1', 0),
      x2,
      styled.float('controlY2', 0),
    );
  }

  getInterpolation(t: number): number {
    if (t <= 0 || t >= 1) return t <= 0 ? 0 : 1;
    const { x, y } = this;
    const next = x.findIndex((value) => value > t);
    if (next < 1) return next === 0 ? 0 : 1;
    return y[next - 1] + ((y[next] - y[next - 1]) * (t - x[next - 1])) / (x[next] - x[next - 1]);
  }
}

const BY_TAG = new Map<
  string,
  new () => Interpolator & { initFromXml(context: Themed, attrs: AttributeSet): Interpolator }
>([
  ['linearInterpolator', LinearInterpolator],
  ['accelerateInterpolator', AccelerateInterpolator],
  ['decelerateInterpolator', DecelerateInterpolator],
  ['accelerateDecelerateInterpolator', AccelerateDecelerateInterpolator],
  ['cycleInterpolator', CycleInterpolator],
  ['anticipateInterpolator', AnticipateInterpolator],
  ['overshootInterpolator', OvershootInterpolator],
  ['anticipateOvershootInterpolator', AnticipateOvershootInterpolator],
  ['bounceInterpolator', BounceInterpolator],
  ['pathInterpolator', PathInterpolator],
]);

export function loadInterpolator(context: Themed, id: number): Interpolator {
  const document = new AnimationDocument(context, id);
  const Curve = BY_TAG.get(document.root.name);
  if (!Curve) throw new RuntimeException(`Unknown interpolator name: ${document.root.name}`);
  return new Curve().initFromXml(context, document.at(document.root));
}

/** The one that an element's `android:interpolator` names. */
export function interpolatorFrom(context: Themed, styled: StyledAttributes): Interpolator | null {
  const id = styled.resourceId('interpolator');
  return id === 0 ? null : loadInterpolator(context, id);
}
