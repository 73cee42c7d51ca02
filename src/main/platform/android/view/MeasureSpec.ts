import { api, java, JavaObject } from '@vm';

const MODE_BITS = 3 << 30;

@java('android.view.View$MeasureSpec', { newable: true })
export class MeasureSpec extends JavaObject {
  static readonly UNSPECIFIED = 0;
  static readonly EXACTLY = 1 << 30;
  static readonly AT_MOST = 2 << 30;

  @api('(II)I') static makeMeasureSpec(size: number, mode: number): number {
    return (size & ~MODE_BITS) | (mode & MODE_BITS);
  }

  @api('(I)I') static getMode(spec: number): number {
    return spec & MODE_BITS;
  }

  @api('(I)I') static getSize(spec: number): number {
    return spec & ~MODE_BITS;
  }

  @api('toString(I)Ljava/lang/String;') static describe(spec: number): string {
    const mode = ['UNSPECIFIED', 'EXACTLY', 'AT_MOST', String(MODE_BITS)][spec >>> 30];
    return `MeasureSpec: ${mode} ${MeasureSpec.getSize(spec)}`;
  }
}

export function exactly(size: number): number {
  return Math.max(0, size) | MeasureSpec.EXACTLY;
}

export function atMost(size: number): number {
  return Math.max(0, size) | MeasureSpec.AT_MOST;
}

export function isExact(spec: number): boolean {
  return (spec & MODE_BITS) === MeasureSpec.EXACTLY;
}

export function isUnbounded(spec: number): boolean {
  return (spec & MODE_BITS) === MeasureSpec.UNSPECIFIED;
}
