import { api, field, java } from '@vm';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { View } from '../View';
import type { Animation } from './Animation';
import type { Themed } from './AnimationDocument';
import {
  AnimationParameters,
  delayFrom,
  LayoutAnimationController,
} from './LayoutAnimationController';

@java('android.view.animation.GridLayoutAnimationController$AnimationParameters', { newable: true })
export class GridAnimationParameters extends AnimationParameters {
  @field('I') column = 0;
  @field('I') row = 0;
  @field('I') columnsCount = 0;
  @field('I') rowsCount = 0;
}

const RIGHT_TO_LEFT = 1;
const BOTTOM_TO_TOP = 2;
const COLUMNS_FIRST = 1;
const ROWS_FIRST = 2;

@java('android.view.animation.GridLayoutAnimationController')
export class GridLayoutAnimationController extends LayoutAnimationController {
  private columnDelay = 0.5;
  private rowDelay = 0.5;
  private direction = 0;
  private priority = 0;

  @api('<init>(Landroid/view/animation/Animation;)V')
  @api('<init>(Landroid/view/animation/Animation;FF)V')
  initGridLayoutAnimationController(animation: Animation, columnDelay = 0.5, rowDelay = 0.5): this {
    this.columnDelay = columnDelay;
    this.rowDelay = rowDelay;
    return this.initLayoutAnimationController(animation);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V') initGridFromXml(
    context: Themed,
    attrs: AttributeSet | null,
  ): this {
    const styled = styledAttributes(context, attrs);
    this.columnDelay = delayFrom(styled, 'columnDelay');
    this.rowDelay = delayFrom(styled, 'rowDelay');
    this.direction = styled.int('direction', 0);
    this.priority = styled.int('directionPriority', 0);
    return this.initFromXml(context, attrs);
  }

  @api('()F') getColumnDelay(): number {
    return this.columnDelay;
  }
  @api('(F)V') setColumnDelay(delay: number): void {
    this.columnDelay = delay;
  }
  @api('()F') getRowDelay(): number {
    return this.rowDelay;
  }
  @api('(F)V') setRowDelay(delay: number): void {
    this.rowDelay = delay;
  }
  @api('()I') getDirection(): number {
    return this.direction;
  }
  @api('(I)V') setDirection(direction: number): void {
    this.direction = direction;
  }
  @api('()I') getDirectionPriority(): number {
    return this.priority;
  }
  @api('(I)V') setDirectionPriority(priority: number): void {
    this.priority = priority;
  }
  override willOverlap(): boolean {
    return this.columnDelay < 1 || this.rowDelay < 1;
  }

  override getDelayForView(view: View): bigint {
    const cell = view.getLayoutParams()?.layoutAnimationParameters;
    if (!(cell instanceof GridAnimationParameters)) return 0n;
    const { columnsCount: columns, rowsCount: rows } = cell;
    const place = (index: number, count: number, flag: number) =>
      this.direction & flag ? count - 1 - this.ordered(index, count) : this.ordered(index, count);
    const columnStep = this.priority === COLUMNS_FIRST ? rows * this.rowDelay : this.columnDelay;
    const rowStep = this.priority === ROWS_FIRST ? columns * this.columnDelay : this.rowDelay;
    const delay =
      place(cell.column, columns, RIGHT_TO_LEFT) * columnStep +
      place(cell.row, rows, BOTTOM_TO_TOP) * rowStep;
    return this.eased(delay, columns * columnStep + rows * rowStep);
  }
}
