import { api, JavaObject, javaPart } from '@vm';
import type { ScreenTransitions } from './ScreenTransitions';
import type { Transition } from './Transition';

@javaPart('android.view.Window', 'android.app.Fragment')
export abstract class TransitionOwner extends JavaObject {
  abstract get transitions(): ScreenTransitions;

  @api('()Landroid/transition/Transition;', { since: 21 }) getEnterTransition(): Transition | null {
    return this.transitions.get('Enter');
  }

  @api('(Landroid/transition/Transition;)V', { since: 21 }) setEnterTransition(
    transition: Transition | null,
  ): void {
    this.transitions.set('Enter', transition);
  }

  @api('()Landroid/transition/Transition;', { since: 21 })
  getReturnTransition(): Transition | null {
    return this.transitions.get('Return');
  }

  @api('(Landroid/transition/Transition;)V', { since: 21 }) setReturnTransition(
    transition: Transition | null,
  ): void {
    this.transitions.set('Return', transition);
  }

  @api('()Landroid/transition/Transition;', { since: 21 }) getExitTransition(): Transition | null {
    return this.transitions.get('Exit');
  }

  @api('(Landroid/transition/Transition;)V', { since: 21 }) setExitTransition(
    transition: Transition | null,
  ): void {
    this.transitions.set('Exit', transition);
  }

  @api('()Landroid/transition/Transition;', { since: 21 })
  getReenterTransition(): Transition | null {
    return this.transitions.get('Reenter');
  }

  @api('(Landroid/transition/Transition;)V', { since: 21 }) setReenterTransition(
    transition: Transition | null,
  ): void {
    this.transitions.set('Reenter', transition);
  }

  @api('()Landroid/transition/Transition;', { since: 21 })
  getSharedElementEnterTransition(): Transition | null {
    return this.transitions.get('SharedElementEnter');
  }

  @api('(Landroid/transition/Transition;)V', { since: 21 }) setSharedElementEnterTransition(
    transition: Transition | null,
  ): void {
    this.transitions.set('SharedElementEnter', transition);
  }

  @api('()Landroid/transition/Transition;', { since: 21 })
  getSharedElementReturnTransition(): Transition | null {
    return this.transitions.get('SharedElementReturn');
  }

  @api('(Landroid/transition/Transition;)V', { since: 21 }) setSharedElementReturnTransition(
    transition: Transition | null,
  ): void {
    this.transitions.set('SharedElementReturn', transition);
  }

  @api('()Z', { since: 21 }) getAllowEnterTransitionOverlap(): boolean {
    return this.transitions.enterOverlaps;
  }

  @api('(Z)V', { since: 21 }) setAllowEnterTransitionOverlap(allow: boolean): void {
    this.transitions.enterOverlaps = allow;
  }

  @api('()Z', { since: 21 }) getAllowReturnTransitionOverlap(): boolean {
    return this.transitions.returnOverlaps;
  }

  @api('(Z)V', { since: 21 }) setAllowReturnTransitionOverlap(allow: boolean): void {
    this.transitions.returnOverlaps = allow;
  }
}
