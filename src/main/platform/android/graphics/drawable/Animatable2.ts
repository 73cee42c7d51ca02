import { api, java, javaInterface, JavaObject } from '@vm';
import { Animatable } from './Animatable';
import type { Drawable } from './Drawable';

@java('android.graphics.drawable.Animatable2$AnimationCallback', { since: 23, newable: true })
export class AnimationCallback extends JavaObject {
  @api('(Landroid/graphics/drawable/Drawable;)V') onAnimationStart(_drawable: Drawable): void {}

  @api('(Landroid/graphics/drawable/Drawable;)V') onAnimationEnd(_drawable: Drawable): void {}
}

export interface Animatable2 extends Animatable {
  registerAnimationCallback(callback: AnimationCallback | null): void;
  unregisterAnimationCallback(callback: AnimationCallback | null): boolean;
  clearAnimationCallbacks(): void;
}

export const Animatable2 = javaInterface<Animatable2>('android.graphics.drawable.Animatable2', {
  since: 23,
  extends: [Animatable],
  methods: {
    registerAnimationCallback: '(Landroid/graphics/drawable/Animatable2$AnimationCallback;)V',
    unregisterAnimationCallback: '(Landroid/graphics/drawable/Animatable2$AnimationCallback;)Z',
    clearAnimationCallbacks: '()V',
  },
});
