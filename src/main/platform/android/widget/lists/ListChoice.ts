/** Checked items, and the action mode that goes with a modal choice. */
import { SparseBooleanArray } from '@android/util/SparseBooleanArray';
import { type ActionMode, ActionModeCallback } from '@android/view/ActionMode';
import type { Menu } from '@android/view/Menu';
import type { MenuItem } from '@android/view/MenuItem';
import type { View } from '@android/view/View';
import { IllegalStateException } from '@java/lang/exceptions';
import { checkedItemsAreActivated } from '@rules/lists';
import { api, java, javaInterface, JavaObject, javaPart } from '@vm';
import { Checkable } from '../Checkable';
import { ListSelector } from './ListSelector';

export interface MultiChoiceModeListener extends ActionModeCallback {
  onItemCheckedStateChanged(mode: ActionMode, position: number, id: bigint, checked: boolean): void;
}
export const MultiChoiceModeListener = javaInterface<MultiChoiceModeListener>(
  'android.widget.AbsListView$MultiChoiceModeListener',
  {
    since: 11,
    extends: [ActionModeCallback],
    methods: { onItemCheckedStateChanged: '(Landroid/view/ActionMode;IJZ)V' },
  },
);

/** Passes an action mode's events to the app, and tells the list when the mode is over. */
@java('dreamlab.ChoiceModeCallback', { hidden: true, implements: [ActionModeCallback] })
class ChoiceModeCallback extends JavaObject implements ActionModeCallback {
  constructor(
    private readonly listener: ActionModeCallback,
    private readonly ended: () => void,
  ) {
    super();
  }

  onCreateActionMode(mode: ActionMode, menu: Menu): boolean {
    return this.listener.onCreateActionMode(mode, menu);
  }
  onPrepareActionMode(mode: ActionMode, menu: Menu): boolean {
    return this.listener.onPrepareActionMode(mode, menu);
  }
  onActionItemClicked(mode: ActionMode, item: MenuItem): boolean {
    return this.listener.onActionItemClicked(mode, item);
  }

  onDestroyActionMode(mode: ActionMode): void {
    this.listener.onDestroyActionMode(mode);
    this.ended();
  }
}

const [NONE, SINGLE, MULTIPLE, MODAL] = [0, 1, 2, 3];

@javaPart('android.widget.AbsListView')
export abstract class ListChoice extends ListSelector {
  static readonly CHOICE_MODE_NONE = NONE;
  static readonly CHOICE_MODE_SINGLE = SINGLE;
  static readonly CHOICE_MODE_MULTIPLE = MULTIPLE;
  static readonly CHOICE_MODE_MULTIPLE_MODAL = MODAL;

  private choosing = NONE;
  /** Apps are given this very array. An item that has been unchecked stays in it, as false. */
  private readonly checks = new SparseBooleanArray();
  /** By position, for an adapter with stable ids. */
  protected readonly checkedIds = new Map<number, bigint>();
  private modeListener: MultiChoiceModeListener | null = null;
  private choiceActionMode: ActionMode | null = null;

  @api('()I', { since: 11 }) getChoiceMode(): number {
    return this.choosing;
  }

  @api('(I)V', { since: 11 }) setChoiceMode(mode: number): void {
    this.choosing = mode;
    this.choiceActionMode?.finish();
    if (mode !== MODAL) return;
    this.clearChoices();
    this.setLongClickable(true);
  }

  @api('(Landroid/widget/AbsListView$MultiChoiceModeListener;)V', { since: 11 })
  setMultiChoiceModeListener(listener: MultiChoiceModeListener | null): void {
    this.modeListener = listener;
  }
  @api('(I)Z', { since: 11 }) isItemChecked(position: number): boolean {
    return this.choosing !== NONE && this.checks.get(position);
  }
  @api('()I', { since: 11 }) getCheckedItemCount(): number {
    return this.checkedPositions.length;
  }
  @api('()I', { since: 11 }) getCheckedItemPosition(): number {
    return this.choosing === SINGLE ? (this.checkedPositions[0] ?? -1) : -1;
  }
  @api('()Landroid/util/SparseBooleanArray;', { since: 11 })
  getCheckedItemPositions(): SparseBooleanArray | null {
    return this.choosing === NONE ? null : this.checks;
  }
  @api('()[J', { since: 11 }) getCheckedItemIds(): BigInt64Array {
    return BigInt64Array.from(this.checkedIds.values()).sort();
  }

  protected get checkedPositions(): number[] {
    return this.checks.keys.filter((position) => this.checks.get(position));
  }

  @api('()V', { since: 11 }) clearChoices(): void {
    this.checks.clear();
    this.checkedIds.clear();
  }

  @api('(IZ)V', { since: 11 }) setItemChecked(position: number, checked: boolean): void {
    if (this.choosing === NONE) return;
    if (checked) this.beginModalChoice();
    this.recordCheck(position, checked);
    const mode = this.choiceActionMode;
    if (mode) {
      this.modeListener?.onItemCheckedStateChanged(
        mode,
        position,
        this.getItemIdAtPosition(position),
        checked,
      );
      if (this.checkedPositions.length === 0) mode.finish();
    }
    this.dressItems();
  }

  protected recordCheck(position: number, checked: boolean): void {
    if (this.choosing === SINGLE && (checked || this.checks.get(position))) this.clearChoices();
    if (checked || this.choosing !== SINGLE) this.checks.put(position, checked);
    if (!checked) this.checkedIds.delete(position);
    else if (this.itemSource?.hasStableIds() && position >= 0 && position < this.itemTotal)
      this.checkedIds.set(position, this.itemSource.getItemId(position));
  }

  protected beginModalChoice(): void {
    if (this.choosing !== MODAL || this.choiceActionMode) return;
    if (this.modeListener === null)
      throw new IllegalStateException(
        'AbsListView: attempted to start selection mode for CHOICE_MODE_MULTIPLE_MODAL but no choice mode callback was supplied. Call setMultiChoiceModeListener to set a callback.',
      );
    this.choiceActionMode = this.startActionMode(
      new ChoiceModeCallback(this.modeListener, () => {
        this.choiceActionMode = null;
        this.clearChoices();
        this.invalidateViews();
      }),
    );
  }

  override performItemClick(view: View | null, position: number, id: bigint): boolean {
    const modal = this.choiceActionMode !== null;
    const checks = modal || this.choosing === SINGLE || this.choosing === MULTIPLE;
    if (checks)
      this.setItemChecked(position, this.choosing === SINGLE || !this.checks.get(position));
    return modal || super.performItemClick(view, position, id) || checks;
  }

  protected override performItemLongClick(view: View, position: number): boolean {
    if (this.choosing !== MODAL) return super.performItemLongClick(view, position);
    if (this.choiceActionMode) return false;
    this.beginModalChoice();
    if (this.choiceActionMode) this.setItemChecked(position, true);
    return true;
  }

  /** Checks follow their items' stable ids, and go when the items do. */
  override handleDataChanged(): void {
    super.handleDataChanged();
    if (this.checkedIds.size === 0) return;
    const before = [...this.checkedIds];
    this.clearChoices();
    for (const [position, id] of before) {
      const moved = this.positionOfId(id, position);
      if (moved >= 0) this.recordCheck(moved, true);
      else if (this.choiceActionMode)
        this.modeListener?.onItemCheckedStateChanged(this.choiceActionMode, position, id, false);
    }
  }

  protected override dressItem(item: View, position: number): void {
    super.dressItem(item, position);
    if (this.choosing === NONE) return;
    if (Checkable.is(item)) item.setChecked(this.checks.get(position));
    else if (checkedItemsAreActivated()) item.setActivated(this.checks.get(position));
  }
}
