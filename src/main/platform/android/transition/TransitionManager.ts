import type { ViewGroup } from '@android/view/ViewGroup';
import { api, java, JavaObject } from '@vm';
import { AutoTransition } from './AutoTransition';
import { Scene } from './Scene';
import { Stage } from './Stage';
import type { Transition } from './Transition';

@java('android.transition.TransitionManager', { since: 19, newable: true })
export class TransitionManager extends JavaObject {
  /** By the scene that is entered, and then the one that is left, or null for any. */
  private readonly chosen = new Map<Scene, Map<Scene | null, Transition | null>>();

  @api('(Landroid/view/ViewGroup;)V')
  @api('(Landroid/view/ViewGroup;Landroid/transition/Transition;)V')
  static beginDelayedTransition(root: ViewGroup, transition: Transition | null = null): void {
    const stage = Stage.of(root);
    if (stage.isPending || !root.isLaidOut()) return;
    stage.begin(transition ?? new AutoTransition());
    Scene.leave(root);
  }

  @api('(Landroid/view/ViewGroup;)V', { since: 23 }) static endTransitions(root: ViewGroup): void {
    Stage.of(root).end();
  }

  @api('(Landroid/transition/Scene;)V')
  @api('(Landroid/transition/Scene;Landroid/transition/Transition;)V')
  static go(scene: Scene, transition: Transition | null = new AutoTransition()): void {
    const root = scene.getSceneRoot();
    const stage = Stage.of(root);
    if (stage.isPending) return;
    if (transition) stage.begin(transition);
    Scene.getCurrentScene(root)?.exit();
    scene.enter();
  }

  @api('(Landroid/transition/Scene;Landroid/transition/Transition;)V') setTransition(
    to: Scene,
    transition: Transition | null,
  ): void {
    this.setTransitionBetween(null, to, transition);
  }

  @api(
    'setTransition(Landroid/transition/Scene;Landroid/transition/Scene;Landroid/transition/Transition;)V',
  )
  setTransitionBetween(from: Scene | null, to: Scene, transition: Transition | null): void {
    const ways = this.chosen.get(to) ?? new Map<Scene | null, Transition | null>();
    this.chosen.set(to, ways.set(from, transition));
  }

  @api('(Landroid/transition/Scene;)V') transitionTo(scene: Scene): void {
    const ways = this.chosen.get(scene);
    const from = Scene.getCurrentScene(scene.getSceneRoot());
    TransitionManager.go(scene, ways?.get(from) ?? ways?.get(null) ?? new AutoTransition());
  }
}
