/** The pointers of a motion event that has several. */
import { api, field, java, JavaObject } from '@vm';
import type { MotionEvent } from './MotionEvent';

const POINTER_UP = 6;
const FIELDS = [
  'x',
  'y',
  'pressure',
  'size',
  'touchMajor',
  'touchMinor',
  'toolMajor',
  'toolMinor',
  'orientation',
] as const;

@java('android.view.MotionEvent$PointerProperties', { since: 14, newable: true })
export class PointerProperties extends JavaObject {
  @field('I') id = -1;
  @field('I') toolType = 0;

  @api('<init>(Landroid/view/MotionEvent$PointerProperties;)V') initFrom(
    other: PointerProperties,
  ): this {
    this.copyFrom(other);
    return this;
  }

  @api('(Landroid/view/MotionEvent$PointerProperties;)V') copyFrom({
    id,
    toolType,
  }: Pick<PointerProperties, 'id' | 'toolType'>): void {
    Object.assign(this, { id, toolType });
  }

  @api('()V') clear(): void {
    this.copyFrom({ id: -1, toolType: 0 });
  }

  override equals(other: unknown): boolean {
    return other instanceof PointerProperties && other.hashCode() === this.hashCode();
  }

  override hashCode(): number {
    return this.id | (this.toolType << 8);
  }
}

@java('android.view.MotionEvent$PointerCoords', { since: 9, newable: true })
export class PointerCoords extends JavaObject {
  @field('F') x = 0;
  @field('F') y = 0;
  @field('F') pressure = 0;
  @field('F') size = 0;
  @field('F') touchMajor = 0;
  @field('F') touchMinor = 0;
  @field('F') toolMajor = 0;
  @field('F') toolMinor = 0;
  @field('F') orientation = 0;
  private others: Record<number, number> = {};

  /** Every axis, by its number. */
  get axes(): Record<number, number> {
    return Object.assign(
      {},
      this.others,
      FIELDS.map((name) => this[name]),
    );
  }

  @api('<init>(Landroid/view/MotionEvent$PointerCoords;)V', { since: 12 }) initFrom(
    other: PointerCoords,
  ): this {
    this.copyFrom(other);
    return this;
  }

  @api('(Landroid/view/MotionEvent$PointerCoords;)V', { since: 12 }) copyFrom(
    other: PointerCoords,
  ): void {
    for (const name of FIELDS) this[name] = other[name];
    this.others = { ...other.others };
  }

  @api('()V', { since: 12 }) clear(): void {
    this.copyFrom(new PointerCoords());
  }

  @api('(I)F', { since: 12 }) getAxisValue(axis: number): number {
    return axis in FIELDS ? this[FIELDS[axis]] : (this.others[axis] ?? 0);
  }

  @api('(IF)V', { since: 12 }) setAxisValue(axis: number, value: number): void {
    if (axis in FIELDS) this[FIELDS[axis]] = value;
    else this.others[axis] = value;
  }
}

/** The mean of the pointers that stay down, and how widely they are spread about it. */
export function spreadOf(event: MotionEvent): {
  x: number;
  y: number;
  spanX: number;
  spanY: number;
} {
  const lifted = event.getActionMasked() === POINTER_UP ? event.getActionIndex() : -1;
  const down = [...Array(event.getPointerCount()).keys()].filter((index) => index !== lifted);
  const mean = (of: (index: number) => number) =>
    down.reduce((sum, index) => sum + of(index), 0) / down.length;
  const [x, y] = [mean((index) => event.getX(index)), mean((index) => event.getY(index))];
  return {
    x,
    y,
    spanX: 2 * mean((index) => Math.abs(event.getX(index) - x)),
    spanY: 2 * mean((index) => Math.abs(event.getY(index) - y)),
  };
}
