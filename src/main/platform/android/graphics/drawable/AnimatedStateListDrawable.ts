import { api, java } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { XmlSource } from '@android/content/res/XmlSource';
import { Animatable } from './Animatable';
import { AnimationDrawable } from './AnimationDrawable';
import type { Drawable } from './Drawable';
import { requiredChild } from './ParentDrawable';
import { StateListDrawable } from './StateListDrawable';

/** Only an animation of frames is played backwards. Any other reversible transition jumps back. */
@java('android.graphics.drawable.AnimatedStateListDrawable', { since: 21, newable: true })
export class AnimatedStateListDrawable extends StateListDrawable {
  /** The ids of the items, by child. */
  private ids: ReadonlyMap<number, number> = new Map();
  private transitions: readonly { from: number; to: number; child: number }[] = [];
  /** The item that is shown, or that the transition being shown leads to. */
  private destination = -1;

  @api('addState([ILandroid/graphics/drawable/Drawable;I)V') addStateWithId(
    states: Int32Array,
    drawable: Drawable | null,
    id: number,
  ): void {
    if (!drawable) throw new IllegalArgumentException('Drawable must not be null');
    this.ids = new Map(this.ids).set(this.children.length, id);
    this.addState(states, drawable);
  }

  @api('(IILandroid/graphics/drawable/Drawable;Z)V') addTransition(
    from: number,
    to: number,
    transition: Drawable | null,
    reversible: boolean,
  ): void {
    if (!transition) throw new IllegalArgumentException('Transition drawable must not be null');
    this.transitions = [...this.transitions, { from, to, child: this.addItem(null, transition) }];
    if (!(transition instanceof AnimationDrawable)) return;
    transition.setOneShot(true);
    if (reversible) this.addTransition(to, from, transition.reversed(), false);
  }

  override jumpToCurrentState(): void {
    this.stopTransition();
    this.selectDrawable(this.destination);
    super.jumpToCurrentState();
  }

  override setVisible(visible: boolean, restart: boolean): boolean {
    if (!visible) this.jumpToCurrentState();
    return super.setVisible(visible, restart);
  }

  protected override showItem(index: number): boolean {
    if (index === this.destination) return false;
    const [from, to] = [this.ids.get(this.destination), this.ids.get(index)];
    const transition = this.transitions.find((each) => each.from === from && each.to === to);
    this.stopTransition();
    this.destination = index;
    this.selectDrawable(transition?.child ?? index);
    if (transition && Animatable.is(this.current)) this.current.start();
    return true;
  }

  protected override readXml(source: XmlSource): void {
    this.transitions = [];
    this.destination = -1;
    this.ids = new Map(
      source.children('item').map((item, index) => [index, item.resourceId('id')]),
    );
    super.readXml(source);
    for (const each of source.children('transition')) {
      const [from, to] = [each.resourceId('fromId'), each.resourceId('toId')];
      this.addTransition(from, to, requiredChild(each), each.boolean('reversible', false));
    }
  }

  protected override blank(): AnimatedStateListDrawable {
    return new AnimatedStateListDrawable();
  }

  protected override detach(): void {
    this.destination = -1;
    super.detach();
  }

  private stopTransition(): void {
    if (this.index !== this.destination && Animatable.is(this.current)) this.current.stop();
  }
}
