import { IllegalArgumentException } from '@java/lang/exceptions';
import { java, JavaObject } from '@vm';

export const UNDEFINED = -(2 ** 31);

export type Placement = 'start' | 'end' | 'left' | 'right' | 'center' | 'fill' | 'baseline';

@java('android.widget.GridLayout$Alignment', { since: 14 })
export class GridAlignment extends JavaObject {
  constructor(readonly placement: Placement = 'start') {
    super();
  }
}

/** Where a child lies on one axis of a grid. It is never changed. */
@java('android.widget.GridLayout$Spec', { since: 14 })
export class GridSpec extends JavaObject {
  /** @param placement Null where the app gave no gravity for this axis. */
  constructor(
    readonly start = UNDEFINED,
    readonly size = 1,
    readonly placement: Placement | null = null,
    readonly weight = 0,
  ) {
    super();
    if (start !== UNDEFINED && start < 0)
      throw new IllegalArgumentException('indices must be positive.');
  }

  /** Whether its rows or columns may grow. */
  get isFlexible(): boolean {
    return this.placement !== null || this.weight > 0;
  }

  placed(placement: Placement | null): GridSpec {
    return new GridSpec(this.start, this.size, placement, this.weight);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof GridSpec &&
      other.start === this.start &&
      other.size === this.size &&
      other.placement === this.placement
    );
  }

  override hashCode(): number {
    return (31 * this.start + this.size) | 0;
  }
}
