import { api, java } from '@vm';
import { ColorFilter } from './ColorFilter';

@java('android.graphics.LightingColorFilter')
export class LightingColorFilter extends ColorFilter {
  private multiply = 0;
  private add = 0;

  @api('<init>(II)V') initLightingColorFilter(multiply: number, add: number): this {
    this.multiply = multiply;
    this.add = add;
    const values = new Array<number>(20).fill(0);
    for (const [row, shift] of [16, 8, 0].entries()) {
      values[row * 6] = ((multiply >> shift) & 255) / 255;
      values[row * 5 + 4] = (add >> shift) & 255;
    }
    values[18] = 1;
    this.data = { type: 'matrix', values };
    return this;
  }

  @api('()I', { since: 26 }) getColorMultiply(): number {
    return this.multiply;
  }
  @api('()I', { since: 26 }) getColorAdd(): number {
    return this.add;
  }
}
