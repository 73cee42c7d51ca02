import { api, java } from '@vm';
import type { XmlSource } from '@android/content/res/XmlSource';
import type { Drawable } from './Drawable';
import { DrawableContainer } from './DrawableContainer';
import { requiredChild } from './ParentDrawable';

@java('android.graphics.drawable.LevelListDrawable', { newable: true })
export class LevelListDrawable extends DrawableContainer {
  private ranges: readonly { low: number; high: number }[] = [];

  @api('(IILandroid/graphics/drawable/Drawable;)V') addLevel(
    low: number,
    high: number,
    drawable: Drawable | null,
  ): void {
    if (!drawable) return;
    this.ranges = [...this.ranges, { low, high }];
    this.addChild(drawable);
    this.onLevelChange(this.level);
  }

  protected override onLevelChange(level: number): boolean {
    const index = this.ranges.findIndex(({ low, high }) => level >= low && level <= high);
    return this.selectDrawable(index) || super.onLevelChange(level);
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    this.ranges = [];
    for (const item of source.children('item')) {
      this.addLevel(item.int('minLevel', 0), item.int('maxLevel', 0), requiredChild(item));
    }
  }

  protected override blank(): LevelListDrawable {
    return new LevelListDrawable();
  }

  protected override detach(): void {
    super.detach();
    this.onLevelChange(this.level);
  }
}
