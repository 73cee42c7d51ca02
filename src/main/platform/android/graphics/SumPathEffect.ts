import { api, java } from '@vm';
import { PathEffect, type Reshaped } from './PathEffect';

@java('android.graphics.SumPathEffect')
export class SumPathEffect extends PathEffect {
  private effects: PathEffect[] = [];

  @api('<init>(Landroid/graphics/PathEffect;Landroid/graphics/PathEffect;)V') initSumPathEffect(
    first: PathEffect,
    second: PathEffect,
  ): this {
    this.effects = [first, second];
    return this;
  }

  override apply(commands: readonly number[], stroked: boolean): Reshaped {
    const results = this.effects.map((effect) => effect.apply(commands, stroked));
    return {
      commands: results.flatMap((each) => each.commands),
      filled: results.some((each) => each.filled),
    };
  }
}
