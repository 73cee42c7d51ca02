import type { ViewGroup } from '@android/view/ViewGroup';
import { Snapshot } from './Snapshot';
import type { Transition } from './Transition';

const stages = new WeakMap<ViewGroup, Stage>();

/** The transitions that play under one root. */
export class Stage {
  private readonly playing = new Set<Transition>();
  /** Set from the start of a change until the frame that shows it. */
  private dropPending: (() => void) | null = null;

  private constructor(private readonly root: ViewGroup) {}

  static of(root: ViewGroup): Stage {
    const stage = stages.get(root) ?? new Stage(root);
    stages.set(root, stage);
    return stage;
  }

  get isPending(): boolean {
    return this.dropPending !== null;
  }

  /** Notes how the views are now, and animates to how they are at the next frame. */
  begin(recipe: Transition, done?: () => void): void {
    const { root } = this;
    const transition = recipe.clone();
    this.setPaused(true);
    const before = new Snapshot(transition, root, true);
    const onPreDraw = () => {
      this.dropPending?.();
      this.play(transition, before, done);
      return true;
    };
    const attachment = {
      onViewAttachedToWindow() {},
      onViewDetachedFromWindow: () => this.end(),
    };
    const drawing = { onPreDraw };
    this.dropPending = () => {
      this.dropPending = null;
      root.getViewTreeObserver().removeOnPreDrawListener(drawing);
      root.removeOnAttachStateChangeListener(attachment);
    };
    root.getViewTreeObserver().addOnPreDrawListener(drawing);
    root.addOnAttachStateChangeListener(attachment);
    root.invalidate();
  }

  end(): void {
    if (this.dropPending) {
      this.dropPending();
      this.setPaused(false);
    }
    // In a sequence, the end of one part starts the next.
    for (const transition of [...this.playing])
      for (const { animator } of transition.moves) animator.end();
  }

  private get moves() {
    return [...this.playing].flatMap((transition) => transition.moves);
  }

  private setPaused(paused: boolean): void {
    for (const transition of [...this.playing]) transition.setPaused(paused);
  }

  private play(transition: Transition, before: Snapshot, done?: () => void): void {
    const { root } = this;
    const after = new Snapshot(transition, root, false);
    for (const move of this.moves) {
      const goal = after.byView.get(move.view);
      if (goal && move.transition.isTransitionRequired(move.goal, goal))
        move.transition.abandon(move);
    }
    const playing = this.moves;
    this.setPaused(false);
    transition.prepare({ root, before, after, playing });
    this.playing.add(transition);
    transition.play(() => {
      this.playing.delete(transition);
      done?.();
    });
  }
}
