import { api, java, JavaObject } from '@vm';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import type { JavaNumber } from '@java/lang/Number';
import { PointF } from '@android/graphics/PointF';
import { Rect } from '@android/graphics/Rect';
import { colorsMixInLinearLight } from '@rules/graphics';
import { TypeEvaluator } from './TypeEvaluator';

const GAMMA = 2.2;

export function mix(fraction: number, start: number, end: number): number {
  return start + fraction * (end - start);
}

function mixColors(fraction: number, start: number, end: number): number {
  const linear = colorsMixInLinearLight();
  let color = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const [from, to] = [(start >> shift) & 255, (end >> shift) & 255];
    const gamma = shift === 24 ? 1 : GAMMA;
    const channel = linear
      ? Math.round(Math.max(0, mix(fraction, from ** gamma, to ** gamma)) ** (1 / gamma))
      : from + Math.trunc(fraction * (to - from));
    color |= Math.max(0, Math.min(255, channel)) << shift;
  }
  return color;
}

@java('android.animation.FloatEvaluator', { since: 11, newable: true, implements: [TypeEvaluator] })
export class FloatEvaluator extends JavaObject {
  @api('(FLjava/lang/Number;Ljava/lang/Number;)Ljava/lang/Float;', { since: 14 }) evaluate(
    fraction: number,
    start: JavaNumber,
    end: JavaNumber,
  ): Float {
    return Float.valueOf(mix(fraction, start.floatValue(), end.floatValue()));
  }
}

@java('android.animation.IntEvaluator', { since: 11, newable: true, implements: [TypeEvaluator] })
export class IntEvaluator extends JavaObject {
  @api('(FLjava/lang/Integer;Ljava/lang/Integer;)Ljava/lang/Integer;', { since: 14 }) evaluate(
    fraction: number,
    start: Integer,
    end: Integer,
  ): Integer {
    return Integer.valueOf(mix(fraction, start.intValue(), end.intValue()) | 0);
  }
}

@java('android.animation.ArgbEvaluator', { since: 11, newable: true, implements: [TypeEvaluator] })
export class ArgbEvaluator extends JavaObject {
  evaluate(fraction: number, start: Integer, end: Integer): Integer {
    return Integer.valueOf(mixColors(fraction, start.intValue(), end.intValue()));
  }
}

@java('android.animation.RectEvaluator', { since: 18, newable: true, implements: [TypeEvaluator] })
export class RectEvaluator extends JavaObject {
  private reused: Rect | null = null;

  @api('<init>(Landroid/graphics/Rect;)V', { since: 21 }) initRectEvaluator(
    reused: Rect | null,
  ): this {
    this.reused = reused;
    return this;
  }

  @api('(FLandroid/graphics/Rect;Landroid/graphics/Rect;)Landroid/graphics/Rect;') evaluate(
    fraction: number,
    start: Rect,
    end: Rect,
  ): Rect {
    const [left, top, right, bottom] = start.box.map(
      (edge, at) => edge + Math.trunc((end.box[at] - edge) * fraction),
    );
    return (this.reused ?? new Rect()).initRect(left, top, right, bottom);
  }
}

@java('android.animation.PointFEvaluator', {
  since: 21,
  newable: true,
  implements: [TypeEvaluator],
})
export class PointFEvaluator extends JavaObject {
  private reused: PointF | null = null;

  @api('<init>(Landroid/graphics/PointF;)V') initPointFEvaluator(reused: PointF | null): this {
    this.reused = reused;
    return this;
  }

  @api('(FLandroid/graphics/PointF;Landroid/graphics/PointF;)Landroid/graphics/PointF;') evaluate(
    fraction: number,
    start: PointF,
    end: PointF,
  ): PointF {
    return (this.reused ?? new PointF()).initPointF(
      mix(fraction, start.x, end.x),
      mix(fraction, start.y, end.y),
    );
  }
}

function mixArrays<T extends Float32Array | Int32Array>(
  out: T,
  fraction: number,
  start: T,
  end: T,
): T {
  for (let at = 0; at < out.length; at++) out[at] = mix(fraction, start[at], end[at]);
  return out;
}

@java('android.animation.FloatArrayEvaluator', {
  since: 21,
  newable: true,
  implements: [TypeEvaluator],
})
export class FloatArrayEvaluator extends JavaObject {
  private reused: Float32Array | null = null;

  @api('<init>([F)V') initFloatArrayEvaluator(reused: Float32Array | null): this {
    this.reused = reused;
    return this;
  }

  @api('(F[F[F)[F') evaluate(
    fraction: number,
    start: Float32Array,
    end: Float32Array,
  ): Float32Array {
    return mixArrays(this.reused ?? start.slice(), fraction, start, end);
  }
}

@java('android.animation.IntArrayEvaluator', {
  since: 21,
  newable: true,
  implements: [TypeEvaluator],
})
export class IntArrayEvaluator extends JavaObject {
  private reused: Int32Array | null = null;

  @api('<init>([I)V') initIntArrayEvaluator(reused: Int32Array | null): this {
    this.reused = reused;
    return this;
  }

  @api('(F[I[I)[I') evaluate(fraction: number, start: Int32Array, end: Int32Array): Int32Array {
    return mixArrays(this.reused ?? start.slice(), fraction, start, end);
  }
}
