/** The geometry and shading of a `GradientDrawable`. */
import { LinearGradient } from '../LinearGradient';
import { Path, PathDirection } from '../Path';
import { RadialGradient } from '../RadialGradient';
import { RectF } from '../RectF';
import { ShaderTileMode, type Shader } from '../Shader';
import { SweepGradient } from '../SweepGradient';

export const GradientType = { linear: 0, radial: 1, sweep: 2 } as const;

export interface Gradient {
  readonly type: number;
  readonly colors: Int32Array | null;
  readonly positions: Float32Array | null;
  /** The ordinal of a `GradientDrawable.Orientation`. */
  readonly orientation: number;
  readonly centerX: number;
  readonly centerY: number;
  readonly radius: number;
  /** What `radius` is a multiple of. */
  readonly radiusUnit: 'pixels' | 'own-size' | 'bounds';
  readonly useLevel: boolean;
}

/** A size of -1 gives way to its ratio, by which the width is divided. */
export interface Ring {
  readonly innerRadius: number;
  readonly innerRadiusRatio: number;
  readonly thickness: number;
  readonly thicknessRatio: number;
  readonly useLevel: boolean;
}

/** For each orientation, where it starts and ends, as shares of the width and the height. */
const AXES = [
  [0, 0, 0, 1],
  [1, 0, 0, 1],
  [1, 0, 0, 0],
  [1, 1, 0, 0],
  [0, 1, 0, 0],
  [0, 1, 1, 0],
  [0, 0, 1, 0],
  [0, 0, 1, 1],
];

/**
 * @param level The drawable's level, from 0 to 1.
 * @param ownSize The lesser of the drawable's intrinsic sizes, or -1.
 */
export function gradientShader(
  gradient: Gradient,
  box: RectF,
  level: number,
  ownSize: number,
): Shader | null {
  const { colors, positions } = gradient;
  if (!colors) return null;
  const reach = gradient.useLevel ? level : 1;
  const x = (share: number) => box.left + box.width() * share;
  const y = (share: number) => box.top + box.height() * share;
  const { CLAMP } = ShaderTileMode;

  if (gradient.type === GradientType.radial) {
    const least = Math.min(box.width(), box.height());
    const unit = { pixels: 1, bounds: least, 'own-size': ownSize >= 0 ? ownSize : least }[
      gradient.radiusUnit
    ];
    const radius = Math.max(0.001, gradient.radius * unit * reach);
    return new RadialGradient().initRadialGradient(
      x(gradient.centerX),
      y(gradient.centerY),
      radius,
      colors,
      null,
      CLAMP,
    );
  }
  if (gradient.type === GradientType.sweep) {
    const stops = Float32Array.from(colors, (_, index) => (reach * index) / (colors.length - 1));
    return new SweepGradient().initSweepGradient(
      x(gradient.centerX),
      y(gradient.centerY),
      colors,
      stops,
    );
  }
  const [fromX, fromY, toX, toY] = AXES[gradient.orientation];
  const [endX, endY] = [x(fromX + (toX - fromX) * reach), y(fromY + (toY - fromY) * reach)];
  return new LinearGradient().initLinearGradient(
    x(fromX),
    y(fromY),
    endX,
    endY,
    colors,
    positions,
    CLAMP,
  );
}

export function ringPath(ring: Ring, box: RectF, level: number): Path {
  const inner = ring.innerRadius >= 0 ? ring.innerRadius : box.width() / ring.innerRadiusRatio;
  const outer = inner + (ring.thickness >= 0 ? ring.thickness : box.width() / ring.thicknessRatio);
  const [x, y] = [box.centerX(), box.centerY()];
  const circle = (radius: number) => new RectF(x - radius, y - radius, x + radius, y + radius);
  const sweep = ring.useLevel ? 360 * level : 360;
  const path = new Path();
  if (sweep >= 360) {
    path.addOval(circle(outer), PathDirection.CW);
    path.addOval(circle(inner), PathDirection.CCW);
  } else {
    path.arcTo(circle(outer), 0, sweep, true);
    path.arcTo(circle(inner), sweep, -sweep, false);
    path.close();
  }
  return path;
}
