import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import type { Bundle } from '@android/os/Bundle';
import { barRow } from '@android/view/action-bar/bar-views';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import { dipToPixels, lookOf, themeOf } from '@android/view/window/furniture';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import { ImageView } from '@android/widget/ImageView';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { SearchView } from '@android/widget/SearchView';
import { Dialog } from './Dialog';
import type { SearchableInfo } from './SearchableInfo';

interface Start {
  query: string | null;
  selectQuery: boolean;
  appData: Bundle | null;
}

const THEMES = {
  classic: 'Theme.Light.Panel',
  holo: 'Theme.Holo.Panel',
  material: 'Theme.Material.Light.Panel',
};

/** The bar that slides over the top of an activity to ask for a query. */
export function searchDialog(owner: Context, searchable: SearchableInfo, start: Start): Dialog {
  const dialog = new Dialog().initDialog(owner, systemResource(`style/${THEMES[lookOf(owner)]}`));
  const context = dialog.getContext();
  const dip = (size: number) => dipToPixels(context, size);
  const icon = new ImageView().initImageView(context);
  icon.setImageDrawable(owner.getPackageManager().getActivityIcon(searchable.getSearchActivity()));
  icon.setPadding(dip(12), dip(8), 0, dip(8));
  const search = new SearchView().initSearchView(context);
  search.setMaxWidth(owner.getResources().getDisplayMetrics().widthPixels);
  search.onActionViewExpanded();
  search.setSearchableInfo(searchable);
  search.setAppSearchData(start.appData);
  search.setSubmitButtonEnabled(true);
  search.setQuery(start.query, false);
  if (start.selectQuery) search.queryField.selectAll();
  search.onLaunched = () => dialog.dismiss();

  const bar = barRow(context);
  bar.setBackgroundColor(themeOf(context).color('colorBackground', 0));
  bar.addViewSized(icon, dip(44), dip(48));
  bar.addViewWithParams(search, new LinearLayoutParams(0, dip(56), 1));
  dialog.setContentView(bar);
  dialog.setCanceledOnTouchOutside(true);
  const window = dialog.getWindow();
  window.setGravity(Gravity.TOP | Gravity.FILL_HORIZONTAL);
  window.setLayout(LayoutParams.MATCH_PARENT, LayoutParams.WRAP_CONTENT);
  window.addFlags(WindowLayoutParams.FLAG_DIM_BEHIND);
  search.queryField.requestFocus();
  return dialog;
}
