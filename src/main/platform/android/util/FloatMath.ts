import { api, java, JavaObject } from '@vm';

/** Later SDKs leave its methods out, and devices still have them. */
@java('android.util.FloatMath')
export class FloatMath extends JavaObject {
  @api('(F)F') static floor(value: number): number {
    return Math.floor(value);
  }
  @api('(F)F') static ceil(value: number): number {
    return Math.ceil(value);
  }
  @api('(F)F') static sin(value: number): number {
    return Math.sin(value);
  }
  @api('(F)F') static cos(value: number): number {
    return Math.cos(value);
  }
  @api('(F)F') static sqrt(value: number): number {
    return Math.sqrt(value);
  }
  @api('(F)F', { since: 17 }) static exp(value: number): number {
    return Math.exp(value);
  }
  @api('(FF)F', { since: 17 }) static pow(base: number, power: number): number {
    return base ** power;
  }
  @api('(FF)F', { since: 17 }) static hypot(x: number, y: number): number {
    return Math.hypot(x, y);
  }
}
