import { api, java } from '@vm';
import { PathEffect, type Reshaped } from './PathEffect';

@java('android.graphics.ComposePathEffect')
export class ComposePathEffect extends PathEffect {
  private outer = new PathEffect();
  private inner = new PathEffect();

  @api('<init>(Landroid/graphics/PathEffect;Landroid/graphics/PathEffect;)V') initComposePathEffect(
    outer: PathEffect,
    inner: PathEffect,
  ): this {
    this.outer = outer;
    this.inner = inner;
    return this;
  }

  override apply(commands: readonly number[], stroked: boolean): Reshaped {
    const first = this.inner.apply(commands, stroked);
    const second = this.outer.apply(first.commands, stroked && !first.filled);
    return { commands: second.commands, filled: first.filled || second.filled };
  }
}
