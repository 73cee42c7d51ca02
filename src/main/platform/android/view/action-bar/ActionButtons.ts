import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import { Gravity } from '@android/view/Gravity';
import { ImageButton } from '@android/widget/ImageButton';
import { LinearLayoutParams, type LinearLayout } from '@android/widget/LinearLayout';
import { TextView } from '@android/widget/TextView';
import { LayoutParams } from '../LayoutParams';
import { SHOW_ALWAYS, SHOW_IF_ROOM, SHOW_WITH_TEXT, type MenuEntry } from '../menu/MenuEntry';
import type { MenuModel, SubMenuModel } from '../menu/MenuModel';
import { MenuWindow } from '../menu/MenuWindow';
import type { View } from '../View';
import { viewRoles } from '../view-roles';
import { detached, dipToPixels, onClick, themeOf } from '../window/furniture';
import { barRow } from './bar-views';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
const LARGEST_ICON = 32;
const ROW_CELL = 64;
const TEXT_BESIDE_ICON_FROM = 480;

/** How many buttons a bar of that many dips has room for, the overflow button among them. */
function slotsFor(width: number): number {
  return width >= 600 ? 5 : width >= 500 ? 4 : width >= 360 ? 3 : 2;
}

/** Splits items into those shown as buttons and those left to the overflow, each in their order. */
function partition(items: MenuEntry[], slots: number): [MenuEntry[], MenuEntry[]] {
  const always = items.filter((item) => item.showAsAction & SHOW_ALWAYS);
  const ifRoom = items.filter((item) => item.showAsAction & SHOW_IF_ROOM);
  const wanted = always.length + ifRoom.length;
  const overflows = wanted < items.length || wanted > slots;
  const shown = [
    ...always,
    ...ifRoom.slice(0, Math.max(0, slots - Number(overflows) - always.length)),
  ];
  return [
    items.filter((item) => shown.includes(item)),
    items.filter((item) => !shown.includes(item)),
  ];
}

/** A menu's end of a bar: its action items, and the button that opens the rest. */
export class ActionButtons {
  readonly view: LinearLayout;
  readonly popup = new MenuWindow();
  /** Spreads the buttons over a row of their own. */
  fillsRow = false;
  private menu: MenuModel | null = null;
  private overflow: MenuEntry[] = [];
  readonly overflowButton: ImageButton;

  constructor(
    private readonly context: Context,
    private readonly popupContext: Context,
    onOverflowPressed: () => void,
  ) {
    this.view = barRow(context);
    this.overflowButton = new ImageButton().initImageButton(
      context,
      null,
      R.attr.actionOverflowButtonStyle,
    );
    viewRoles.set(this.overflowButton, 'overflow');
    onClick(this.overflowButton, onOverflowPressed);
  }

  show(menu: MenuModel | null): void {
    const { widthPixels, density } = this.context.getResources().getDisplayMetrics();
    const width = widthPixels / density;
    const [buttons, overflow] = partition(
      menu?.visibleItems() ?? [],
      this.fillsRow ? Math.floor(width / ROW_CELL) : slotsFor(width),
    );
    this.menu = menu;
    this.overflow = overflow;

    // Views that stay are left attached: one may have the focus, or anchor a popup.
    const views = buttons
      .filter((item) => item !== menu?.expanded)
      .map((item) => this.viewFor(item, width));
    if (overflow.length > 0) views.push(this.overflowButton);
    for (let index = this.view.getChildCount() - 1; index >= 0; index--) {
      if (!views.includes(this.view.getChildAt(index) as View)) this.view.removeViewAt(index);
    }
    views.forEach((view, index) => {
      if (this.view.getChildAt(index) === view) return;
      const params =
        view.getLayoutParams() ??
        new LinearLayoutParams(
          WRAP_CONTENT,
          view === this.overflowButton ? MATCH_PARENT : WRAP_CONTENT,
        );
      this.view.addViewAtWithParams(detached(view), index, params);
    });
    if (this.fillsRow) this.spread(views, widthPixels);
  }

  /** Says whether there was anything to show. */
  showOverflow(): boolean {
    if (!this.menu || this.overflow.length === 0) return false;
    this.showPopup(this.menu, this.overflow);
    return true;
  }

  showSubMenu(menu: SubMenuModel): void {
    this.showPopup(menu, menu.visibleItems());
  }

  private spread(views: View[], rowWidth: number): void {
    this.view.setGravity(Gravity.CENTER);
    const room = rowWidth / views.length - dipToPixels(this.context, ROW_CELL);
    for (const view of views) {
      const params = view.getLayoutParams() as LinearLayoutParams;
      params.leftMargin = params.rightMargin = Math.max(0, Math.floor(room / 2));
    }
  }

  private showPopup(menu: MenuModel, items: MenuEntry[]): void {
    const options = {
      context: this.popupContext,
      styleAttribute: R.attr.actionOverflowMenuStyle,
      alignRight: true,
    };
    this.popup.showPopup(this.view, menu, items, options);
  }

  private viewFor(item: MenuEntry, barWidth: number): View {
    const own = item.isCollapsible() ? null : item.getActionView();
    if (own) return own;

    const { context } = this;
    const button = new TextView().initTextView(context, null, R.attr.actionButtonStyle);
    const theme = themeOf(context);
    button.setOwnTextAppearance(theme.resourceId('actionMenuTextAppearance', 0));
    const color = theme.colorStateList('actionMenuTextColor');
    if (color) button.setTextColors(color);

    const icon = item.getIcon();
    const withText =
      !icon || ((item.showAsAction & SHOW_WITH_TEXT) !== 0 && barWidth >= TEXT_BESIDE_ICON_FROM);
    if (withText) button.setText(item.getTitleCondensed());
    button.setContentDescription(
      item.getContentDescription() ?? (withText ? null : item.getTitle()),
    );
    if (icon) {
      const largest = dipToPixels(context, LARGEST_ICON);
      const [width, height] = [icon.getIntrinsicWidth(), icon.getIntrinsicHeight()].map((size) =>
        size > 0 ? size : largest,
      );
      const scale = Math.min(1, largest / Math.max(width, height));
      icon.setBounds(0, 0, Math.round(width * scale), Math.round(height * scale));
      button.setCompoundDrawables(icon, null, null, null);
    }
    viewRoles.set(button, 'menuItem');
    button.setId(item.getItemId());
    button.setEnabled(item.isEnabled());
    button.setFocusable(true);
    button.setLayoutParams(new LinearLayoutParams(WRAP_CONTENT, MATCH_PARENT));
    onClick(button, () => item.menu.perform(item));
    return button;
  }
}
