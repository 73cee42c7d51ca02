/** What makes some views start later than others. */
import { Point } from '@android/graphics/Point';
import type { Position } from '@android/view/coordinates';
import { Gravity } from '@android/view/Gravity';
import { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { api, java, JavaObject } from '@vm';
import type { Transition } from './Transition';
import type { TransitionValues } from './TransitionValues';
import { screenPosition } from './tween';

const VISIBILITY = 'android:visibilityPropagation:visibility';
const CENTER = 'android:visibilityPropagation:center';
const USUAL_DURATION = 300;

type Values = TransitionValues | null;

export function epicenterOf(transition: Transition, root: View): Position {
  const area = transition.getEpicenter();
  if (area) return [area.centerX(), area.centerY()];
  const [x, y] = screenPosition(root);
  return [x + root.getWidth() / 2, y + root.getHeight() / 2];
}

/** The unit vector that points at an edge. */
export function towards(edge: number, root: View): Position {
  const side = Gravity.getAbsoluteGravity(edge, root.getLayoutDirection());
  if (side === Gravity.LEFT) return [-1, 0];
  return side === Gravity.RIGHT ? [1, 0] : [0, side === Gravity.TOP ? -1 : 1];
}

function checkedSpeed(speed: number): number {
  if (speed === 0) throw new IllegalArgumentException('propagationSpeed may not be 0');
  return speed;
}

@java('android.transition.TransitionPropagation', {
  since: 21,
  newable: true,
  abstract: {
    captureValues: '(Landroid/transition/TransitionValues;)V',
    getPropagationProperties: '()[Ljava/lang/String;',
    getStartDelay:
      '(Landroid/view/ViewGroup;Landroid/transition/Transition;Landroid/transition/TransitionValues;Landroid/transition/TransitionValues;)J',
  },
})
export abstract class TransitionPropagation extends JavaObject {
  abstract captureValues(values: TransitionValues): void;
  abstract getPropagationProperties(): string[] | null;
  abstract getStartDelay(root: ViewGroup, owner: Transition, start: Values, end: Values): bigint;
}

@java('android.transition.VisibilityPropagation', { since: 21, newable: true })
export abstract class VisibilityPropagation extends TransitionPropagation {
  protected speed = 3;

  @api('(Landroid/transition/TransitionValues;)V') captureValues({
    view,
    values,
  }: TransitionValues): void {
    const [x, y] = screenPosition(view);
    values.put(VISIBILITY, Integer.valueOf(view.getVisibility()));
    values.put(CENTER, new Point(x + (view.getWidth() >> 1), y + (view.getHeight() >> 1)));
  }

  @api('()[Ljava/lang/String;') getPropagationProperties(): string[] {
    return [VISIBILITY, CENTER];
  }

  @api('(Landroid/transition/TransitionValues;)I') getViewVisibility(values: Values): number {
    return values?.read<Integer>(VISIBILITY)?.intValue() ?? View.GONE;
  }

  @api('(Landroid/transition/TransitionValues;)I') getViewX(values: Values): number {
    return values?.read<Point>(CENTER)?.x ?? -1;
  }

  @api('(Landroid/transition/TransitionValues;)I') getViewY(values: Values): number {
    return values?.read<Point>(CENTER)?.y ?? -1;
  }

  /** @param share How far along a view is, from 0 to 1. Those farthest leave first and arrive last. */
  protected delayBy(
    owner: Transition,
    start: Values,
    end: Values,
    share: (x: number, y: number) => number,
  ): bigint {
    const leaves = end === null || this.getViewVisibility(start) === View.VISIBLE;
    const values = leaves ? start : end;
    const duration = owner.getDuration() < 0n ? USUAL_DURATION : Number(owner.getDuration());
    const delay = (duration / this.speed) * share(this.getViewX(values), this.getViewY(values));
    return values && Number.isFinite(delay) ? BigInt(Math.round(leaves ? -delay : delay)) : 0n;
  }
}

@java('android.transition.CircularPropagation', { since: 21, newable: true })
export class CircularPropagation extends VisibilityPropagation {
  @api('(F)V') setPropagationSpeed(speed: number): void {
    this.speed = checkedSpeed(speed);
  }

  @api(
    '(Landroid/view/ViewGroup;Landroid/transition/Transition;Landroid/transition/TransitionValues;Landroid/transition/TransitionValues;)J',
  )
  getStartDelay(root: ViewGroup, owner: Transition, start: Values, end: Values): bigint {
    const [centerX, centerY] = epicenterOf(owner, root);
    const diagonal = Math.hypot(root.getWidth(), root.getHeight());
    return this.delayBy(
      owner,
      start,
      end,
      (x, y) => Math.hypot(x - centerX, y - centerY) / diagonal,
    );
  }
}

@java('android.transition.SidePropagation', { since: 21, newable: true })
export class SidePropagation extends VisibilityPropagation {
  private side: number = Gravity.BOTTOM;

  @api('(I)V') setSide(side: number): void {
    this.side = side;
  }

  @api('(F)V') setPropagationSpeed(speed: number): void {
    this.speed = checkedSpeed(speed);
  }

  @api(
    '(Landroid/view/ViewGroup;Landroid/transition/Transition;Landroid/transition/TransitionValues;Landroid/transition/TransitionValues;)J',
  )
  getStartDelay(root: ViewGroup, owner: Transition, start: Values, end: Values): bigint {
    const [centerX, centerY] = epicenterOf(owner, root);
    const [alongX, alongY] = towards(this.side, root);
    return this.delayBy(owner, start, end, (x, y) =>
      alongX === 0
        ? (alongY * (y - centerY) + Math.abs(x - centerX)) / root.getHeight()
        : (alongX * (x - centerX) + Math.abs(y - centerY)) / root.getWidth(),
    );
  }
}
