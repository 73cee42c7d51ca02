import { Rect } from '@android/graphics/Rect';
import { aimedAt, namedViews, piecesOf, screenBounds } from '@android/transition/shared-elements';
import { Stage } from '@android/transition/Stage';
import { TransitionSet } from '@android/transition/TransitionSet';
import { unclip } from '@android/transition/tween';
import { AlphaAnimation } from '@android/view/animation/AlphaAnimation';
import { exactly } from '@android/view/MeasureSpec';
import { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import type { Window } from '@android/view/Window';
import { windowService } from '@android/view/WindowService';
import { listOf } from '@java/util/ArrayList';
import { mapOf } from '@java/util/HashMap';
import type { SharedElementCallback } from './SharedElementCallback';

const CONTENT = 0x01020002;

function placeOnScreen(view: View, goal: Rect): void {
  const { left, top } = screenBounds(view);
  const [x, y] = [view.getLeft() + goal.left - left, view.getTop() + goal.top - top];
  view.measure(exactly(goal.width()), exactly(goal.height()));
  view.layout(x, y, x + goal.width(), y + goal.height());
}

/** How an activity that was started with a scene transition comes in, and goes back. */
export class SceneEntrance {
  callback: SharedElementCallback | null = null;
  isRunning = false;
  private postponed = false;
  private isLeaving = false;

  /** @param origins Where the shared elements were in the activity that started this one. */
  constructor(
    private readonly window: Window,
    private readonly origins: Map<string, Rect>,
  ) {}

  private get root(): ViewGroup {
    return this.window.getDecorView() as ViewGroup;
  }

  postpone(postponed: boolean): void {
    this.postponed = postponed;
    this.window.peekDecorView()?.invalidate();
  }

  /** Plays from the window's first frame, which waits for as long as it is postponed. */
  enter(): void {
    const { root } = this;
    const waiting = {
      onPreDraw: () => {
        if (this.postponed) return false;
        root.getViewTreeObserver().removeOnPreDrawListener(waiting);
        this.play(true);
        return false;
      },
    };
    root.getViewTreeObserver().addOnPreDrawListener(waiting);
  }

  leave(done: () => void): void {
    if (this.isLeaving) return;
    this.isLeaving = true;
    if (!this.root.isShown() || this.postponed) return done();
    Stage.of(this.root).end();
    this.play(false, done);
  }

  private sharedElements(): Map<string, View> {
    const named = namedViews(this.root);
    const names = [...this.origins.keys()];
    const mapped = mapOf([...named].filter(([name]) => this.origins.has(name)));
    this.callback?.onMapSharedElements(listOf(names), mapped);
    return new Map(
      names.flatMap((name) => {
        const view = mapped.get(name);
        return view ? [[name, view] as const] : [];
      }),
    );
  }

  private play(enters: boolean, done?: () => void): void {
    const { root, window } = this;
    const shared = this.sharedElements();
    const views = [...shared.values()];
    const homes = new Map([...shared].map(([name, view]) => [name, screenBounds(view)]));
    const pieces = piecesOf(root.findViewById(CONTENT) ?? root, views);
    const content = aimedAt(window.transitions.get(enters ? 'Enter' : 'Return'), pieces);
    const moving = aimedAt(
      window.transitions.get(enters ? 'SharedElementEnter' : 'SharedElementReturn'),
      views,
    );
    const arrange = (inside: boolean) => {
      for (const piece of content ? pieces : [])
        piece.setTransitionVisibility(inside ? View.VISIBLE : View.INVISIBLE);
      for (const [name, view] of moving ? shared : [])
        placeOnScreen(view, (inside ? homes : this.origins).get(name) ?? new Rect());
      const tell = inside ? 'onSharedElementEnd' : 'onSharedElementStart';
      this.callback?.[tell](listOf(shared.keys()), listOf(views), listOf([]));
    };
    const clips = window.getSharedElementsUseOverlay() ? views.map(unclip) : [];
    this.isRunning = true;
    if (enters) this.fade(true);
    arrange(!enters);
    Stage.of(root).begin(new TransitionSet().addTransition(content).addTransition(moving), () => {
      this.isRunning = false;
      for (const clipAgain of clips) clipAgain();
      done?.();
      if (!enters) this.fade(false);
    });
    arrange(enters);
  }

  private fade(appears: boolean): void {
    const fade = new AlphaAnimation().initAlphaAnimation(Number(!appears), Number(appears));
    const millis = this.window.getTransitionBackgroundFadeDuration();
    fade.setDuration(millis < 0n ? 0n : millis);
    windowService().overrideTransition({
      enter: appears ? fade : null,
      exit: appears ? null : fade,
    });
  }
}
