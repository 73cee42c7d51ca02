import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Transition } from './Transition';
import { TransitionInflater } from './TransitionInflater';

export type Occasion =
  | 'Enter'
  | 'Return'
  | 'Exit'
  | 'Reenter'
  | 'SharedElementEnter'
  | 'SharedElementReturn'
  | 'SharedElementExit'
  | 'SharedElementReenter';

/** Going back uses the transition of going forward, unless it has one of its own. */
const FORWARD: Partial<Record<Occasion, Occasion>> = {
  Return: 'Enter',
  Reenter: 'Exit',
  SharedElementReturn: 'SharedElementEnter',
  SharedElementReenter: 'SharedElementExit',
};

/** The transitions of a window or a fragment. */
export class ScreenTransitions {
  enterOverlaps = true;
  returnOverlaps = true;
  private readonly chosen = new Map<Occasion, Transition | null>();

  /** @param themed Where a window's come from until they are set. */
  constructor(private readonly themed: Context | null = null) {}

  set(occasion: Occasion, transition: Transition | null): void {
    this.chosen.set(occasion, transition);
  }

  get(occasion: Occasion): Transition | null {
    const { chosen, themed } = this;
    if (themed && !chosen.has(occasion)) {
      const id = styledAttributes(themed, null).resourceId(`window${occasion}Transition`);
      if (id !== 0) chosen.set(occasion, TransitionInflater.from(themed).inflateTransition(id));
    }
    const forward = FORWARD[occasion];
    return forward && !chosen.has(occasion) ? this.get(forward) : (chosen.get(occasion) ?? null);
  }
}
