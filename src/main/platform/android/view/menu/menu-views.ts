/** A menu's items as views: a list, or the classic grid of icons. */
import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import type { CheckedTextView } from '@android/widget/CheckedTextView';
import type { ImageView } from '@android/widget/ImageView';
import { LinearLayout } from '@android/widget/LinearLayout';
import { ScrollView } from '@android/widget/ScrollView';
import type { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import type { View } from '../View';
import { viewRoles } from '../view-roles';
import { inflate, onClick, part, setShown, themeOf } from '../window/furniture';
import type { MenuEntry } from './MenuEntry';

const GRID_CELLS = 6;
const GRID_COLUMNS = 3;

function dividedLayout(
  context: Context,
  orientation: number,
  divider: Drawable | null,
): LinearLayout {
  const layout = new LinearLayout().initLinearLayout(context);
  layout.setOrientation(orientation);
  layout.setDividerDrawable(divider);
  layout.setShowDividers(LinearLayout.SHOW_DIVIDER_MIDDLE);
  return layout;
}

function fill(view: View, title: CharSequence | null, icon: Drawable | null): void {
  part<TextView>(view, 'title').setText(title);
  const image = part<ImageView>(view, 'icon');
  image.setImageDrawable(icon);
  setShown(image, icon !== null);
}

function bind(view: View, item: MenuEntry): void {
  viewRoles.set(view, 'menuItem');
  view.setEnabled(item.isEnabled());
  onClick(view, () => item.menu.perform(item));
}

export function menuList(context: Context, items: MenuEntry[], withIcons = false): View {
  const theme = themeOf(context);
  const list = dividedLayout(
    context,
    LinearLayout.VERTICAL,
    theme.drawable('listDividerAlertDialog'),
  );
  for (const item of items) {
    const row = inflate(context, theme.resourceId('menuItemLayout', 0), list);
    fill(row, item.getTitle(), withIcons ? item.getIcon() : null);
    if (item.isCheckable()) {
      const title = part<CheckedTextView>(row, 'title');
      const mark = item.exclusive ? 'listChoiceIndicatorSingle' : 'listChoiceIndicatorMultiple';
      title.setCheckMarkDrawable(theme.drawable(mark));
      title.setChecked(item.isChecked());
    }
    bind(row, item);
    list.addView(row);
  }
  const scroller = new ScrollView().initScrollView(context);
  scroller.addView(list);
  return scroller;
}

/** Up to six cells. Where there are more items, the last cell passes the rest to `showMore`. */
export function menuGrid(
  context: Context,
  items: MenuEntry[],
  showMore: (rest: MenuEntry[]) => void,
): View {
  const cells: (MenuEntry | 'more')[] =
    items.length > GRID_CELLS ? [...items.slice(0, GRID_CELLS - 1), 'more'] : items;
  const firstRow = cells.length > GRID_COLUMNS ? cells.length >> 1 : cells.length;
  const divider = () => context.getDrawable(R.drawable.divider_horizontal_dark);
  const grid = dividedLayout(context, LinearLayout.VERTICAL, divider());

  for (const entries of [cells.slice(0, firstRow), cells.slice(firstRow)]) {
    if (entries.length === 0) continue;
    const row = dividedLayout(context, LinearLayout.HORIZONTAL, divider());
    for (const entry of entries) {
      const cell = inflate(context, 'menu_cell', row);
      if (entry === 'more') {
        fill(
          cell,
          context.getString(systemResource('string/more')),
          context.getDrawable(R.drawable.ic_menu_more),
        );
        viewRoles.set(cell, 'more');
        onClick(cell, () => showMore(items.slice(GRID_CELLS - 1)));
      } else {
        fill(cell, entry.getTitleCondensed(), entry.getIcon());
        bind(cell, entry);
      }
      row.addView(cell);
    }
    grid.addView(row);
  }
  return grid;
}
