import { Intent } from '@android/content/Intent';
import type { ResolveInfo } from '@android/content/pm/ResolveInfo';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { dipToPixels } from '@android/view/window/furniture';
import { ArrayAdapter } from '@android/widget/ArrayAdapter';
import type { ListView } from '@android/widget/ListView';
import type { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { Collator } from '@java/text/Collator';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { api, field, java, JavaObject, stringOf } from '@vm';
import { ListActivity } from './ListActivity';

@java('android.app.LauncherActivity$ListItem', { since: 3, newable: true })
export class LauncherItem extends JavaObject {
  @field('Landroid/content/pm/ResolveInfo;', { since: 4 }) resolveInfo: ResolveInfo | null = null;
  @field('Ljava/lang/CharSequence;') label: CharSequence | null = null;
  @field('Landroid/graphics/drawable/Drawable;') icon: Drawable | null = null;
  @field('Ljava/lang/String;') packageName: string | null = null;
  @field('Ljava/lang/String;') className: string | null = null;
  @field('Landroid/os/Bundle;') extras: Bundle | null = null;

  override toString(): string {
    return stringOf(this.label);
  }
}

const ICON_SIZE = 48;

@java('dreamlab.LauncherAdapter', { hidden: true })
class LauncherAdapter extends ArrayAdapter<LauncherItem> {
  override getView(position: number, recycled: View | null, parent: ViewGroup): View {
    const row = super.getView(position, recycled, parent) as TextView;
    const context = this.getContext();
    const item = this.getItem(position);
    item.icon ??= item.resolveInfo?.loadIcon(context.getPackageManager()) ?? null;
    const size = dipToPixels(context, ICON_SIZE);
    item.icon?.setBounds(0, 0, size, size);
    row.setCompoundDrawables(item.icon, null, null, null);
    row.setCompoundDrawablePadding(size / 4);
    return row;
  }
}

/** Lists the activities that take an intent, and starts the one that is chosen. */
@java('android.app.LauncherActivity', { newable: true })
export class LauncherActivity extends ListActivity {
  private target = new Intent();

  @api('()Landroid/content/Intent;') getTargetIntent(): Intent {
    return new Intent();
  }

  @api('()V', { since: 5 }) onSetContentView(): void {
    this.getListView();
  }

  @api('(Landroid/content/Intent;)Ljava/util/List;', { since: 5 }) onQueryPackageManager(
    intent: Intent,
  ): List<ResolveInfo> {
    return this.getPackageManager().queryIntentActivities(intent, 0);
  }

  @api('()Ljava/util/List;', { since: 3 }) makeListItems(): List<LauncherItem> {
    const items = this.onQueryPackageManager(this.target)
      .toArray()
      .map((resolveInfo) => {
        const info = resolveInfo.activityInfo ?? resolveInfo.serviceInfo;
        const label = resolveInfo.loadLabel(this.getPackageManager());
        return Object.assign(new LauncherItem(), {
          resolveInfo,
          label,
          packageName: info?.packageName ?? null,
          className: info?.name ?? null,
        });
      });
    const [name, collator] = [(item: LauncherItem) => item.toString(), Collator.getInstance()];
    return listOf(items.sort((first, second) => collator.compare(name(first), name(second))));
  }

  @api('(I)Landroid/app/LauncherActivity$ListItem;', { since: 4 }) itemForPosition(
    position: number,
  ): LauncherItem {
    return this.getListAdapter()?.getItem(position) as LauncherItem;
  }

  @api('(I)Landroid/content/Intent;', { since: 3 }) intentForPosition(position: number): Intent {
    const { packageName, className, extras } = this.itemForPosition(position);
    const intent = this.target.clone().setClassName(packageName ?? '', className);
    return extras ? intent.putExtras(extras) : intent;
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.onSetContentView();
    this.target = this.getTargetIntent().clone().setComponent(null);
    this.setListAdapter(
      new LauncherAdapter().initArrayAdapter(
        this,
        R.layout.simple_list_item_1,
        this.makeListItems(),
      ),
    );
    this.getListView().setTextFilterEnabled(true);
  }

  override onListItemClick(
    _list: ListView,
    _view: View | null,
    position: number,
    _id: bigint,
  ): void {
    this.startActivity(this.intentForPosition(position));
  }
}
