import { Enum } from '@java/lang/Enum';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type {
  GradientData,
  GradientShape,
  ShaderData,
  ShaderSource,
  Tiling,
} from '@shared/display/display-list';
import { api, field, gap, java, JavaObject } from '@vm';
import type { Recorder } from './engine/Recorder';
import { toAffine } from './geometry/projections';
import { Matrix } from './Matrix';

@java('android.graphics.Shader$TileMode')
export class ShaderTileMode extends Enum {
  @field('Landroid/graphics/Shader$TileMode;') static readonly CLAMP =
    new ShaderTileMode().initEnum('CLAMP', 0);
  @field('Landroid/graphics/Shader$TileMode;') static readonly REPEAT =
    new ShaderTileMode().initEnum('REPEAT', 1);
  @field('Landroid/graphics/Shader$TileMode;') static readonly MIRROR =
    new ShaderTileMode().initEnum('MIRROR', 2);
  @field('Landroid/graphics/Shader$TileMode;', { since: 31 }) static readonly DECAL =
    new ShaderTileMode().initEnum('DECAL', 3);
}

export function tilingOf(mode: ShaderTileMode): Tiling {
  return mode === ShaderTileMode.DECAL ? gap('Shader.TileMode.DECAL') : (mode.name() as Tiling);
}

/** Takes either form of a gradient's constructor: two colours, or colours and their positions. */
export function gradientOf(
  shape: GradientShape,
  first: number | Int32Array,
  second: number | Float32Array | null,
  tiling: Tiling,
): GradientData {
  const colors = typeof first === 'number' ? [first, second as number] : Array.from(first);
  const positions = typeof second === 'number' ? null : second;
  if (colors.length < 2) throw new IllegalArgumentException('needs >= 2 number of colors');
  if (positions && positions.length !== colors.length) {
    throw new IllegalArgumentException('color and position arrays must be of equal length');
  }
  let reached = 0;
  const offsets = colors.map((_, at) => {
    const offset = positions ? positions[at] || 0 : at / (colors.length - 1);
    return (reached = Math.min(1, Math.max(reached, offset)));
  });
  // Stops at both ends keep one period of a repeating gradient from running into the next.
  return {
    ...shape,
    tiling,
    colors: [colors[0], ...colors, colors[colors.length - 1]],
    offsets: [0, ...offsets, 1],
  };
}

@java('android.graphics.Shader', { newable: true })
export class Shader extends JavaObject {
  protected source: (recorder: Recorder) => ShaderSource | undefined = () => undefined;
  private readonly local = new Matrix();

  @api('(Landroid/graphics/Matrix;)V') setLocalMatrix(matrix: Matrix | null): void {
    this.local.set(matrix);
  }

  @api('(Landroid/graphics/Matrix;)Z') getLocalMatrix(out: Matrix): boolean {
    out.set(this.local);
    return !this.local.isIdentity();
  }

  describe(recorder: Recorder): ShaderData | undefined {
    const source = this.source(recorder);
    return !source || this.local.isIdentity()
      ? source
      : { ...source, matrix: toAffine(this.local.values) };
  }
}
