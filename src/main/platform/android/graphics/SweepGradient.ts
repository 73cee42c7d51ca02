import { api, java } from '@vm';
import { gradientOf, Shader } from './Shader';

@java('android.graphics.SweepGradient')
export class SweepGradient extends Shader {
  @api('<init>(FFII)V')
  @api('<init>(FF[I[F)V')
  initSweepGradient(
    x: number,
    y: number,
    colors: number | Int32Array,
    endOrPositions: number | Float32Array | null,
  ): this {
    const gradient = gradientOf({ type: 'sweep', x, y }, colors, endOrPositions, 'CLAMP');
    this.source = () => gradient;
    return this;
  }
}
