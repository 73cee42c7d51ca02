import type { Rect } from '@android/graphics/Rect';
import { java, javaInterface, JavaObject } from '@vm';
import type { Transition } from './Transition';

export interface TransitionListener {
  onTransitionStart(transition: Transition): void;
  onTransitionEnd(transition: Transition): void;
  onTransitionCancel(transition: Transition): void;
  onTransitionPause(transition: Transition): void;
  onTransitionResume(transition: Transition): void;
}
export const TransitionListener = javaInterface<TransitionListener>(
  'android.transition.Transition$TransitionListener',
  {
    since: 19,
    methods: {
      onTransitionStart: '(Landroid/transition/Transition;)V',
      onTransitionEnd: '(Landroid/transition/Transition;)V',
      onTransitionCancel: '(Landroid/transition/Transition;)V',
      onTransitionPause: '(Landroid/transition/Transition;)V',
      onTransitionResume: '(Landroid/transition/Transition;)V',
    },
  },
);

@java('android.transition.TransitionListenerAdapter', {
  since: 26,
  newable: true,
  implements: [TransitionListener],
})
export class TransitionListenerAdapter extends JavaObject implements TransitionListener {
  onTransitionStart(_transition: Transition): void {}
  onTransitionEnd(_transition: Transition): void {}
  onTransitionCancel(_transition: Transition): void {}
  onTransitionPause(_transition: Transition): void {}
  onTransitionResume(_transition: Transition): void {}
}

@java('android.transition.Transition$EpicenterCallback', {
  since: 21,
  newable: true,
  abstract: { onGetEpicenter: '(Landroid/transition/Transition;)Landroid/graphics/Rect;' },
})
export abstract class EpicenterCallback extends JavaObject {
  abstract onGetEpicenter(transition: Transition): Rect | null;
}

@java('dreamlab.FixedEpicenter', { hidden: true })
export class FixedEpicenter extends EpicenterCallback {
  constructor(private readonly area: Rect) {
    super();
  }

  onGetEpicenter(): Rect {
    return this.area;
  }
}
