import { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import {
  type DialogInterface,
  OnCancelListener,
  OnDismissListener,
} from '@android/content/DialogInterface';
import { Intent } from '@android/content/Intent';
import { registerSystemService } from '@android/content/system-services';
import type { Bundle } from '@android/os/Bundle';
import { writeLog } from '@android/util/logcat';
import { ACTION_SEARCH, searchIntent } from '@android/widget/search/search-intents';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import { api, java, javaInterface, JavaObject } from '@vm';
import type { Dialog } from './Dialog';
import { searchDialog } from './search-dialog';
import { SearchableInfo } from './SearchableInfo';

export interface OnSearchCancelListener {
  onCancel(): void;
}
export const OnSearchCancelListener = javaInterface<OnSearchCancelListener>(
  'android.app.SearchManager$OnCancelListener',
  { methods: { onCancel: '()V' } },
);

export interface OnSearchDismissListener {
  onDismiss(): void;
}
export const OnSearchDismissListener = javaInterface<OnSearchDismissListener>(
  'android.app.SearchManager$OnDismissListener',
  { methods: { onDismiss: '()V' } },
);

@java('android.app.SearchManager', { implements: [OnCancelListener, OnDismissListener] })
export class SearchManager extends JavaObject implements OnCancelListener, OnDismissListener {
  private dialog: Dialog | null = null;
  private cancelListener: OnSearchCancelListener | null = null;
  private dismissListener: OnSearchDismissListener | null = null;

  constructor(private readonly context: Context) {
    super();
  }

  @api('(Landroid/content/ComponentName;)Landroid/app/SearchableInfo;', { since: 8 })
  getSearchableInfo(component: ComponentName): SearchableInfo | null {
    return SearchableInfo.find(this.context, component);
  }

  /** No app on the device searches all the others. */
  @api('()Landroid/content/ComponentName;', { since: 16 })
  getGlobalSearchActivity(): ComponentName | null {
    return null;
  }

  @api('()Ljava/util/List;', { since: 8 }) getSearchablesInGlobalSearch(): List<SearchableInfo> {
    const activities = this.context
      .getPackageManager()
      .queryIntentActivities(new Intent(ACTION_SEARCH), 0)
      .toArray();
    const searchables = activities.map(
      ({ activityInfo: info }) =>
        info && this.getSearchableInfo(new ComponentName(info.packageName, info.name ?? '')),
    );
    return listOf(
      searchables
        .filter((each) => each !== null)
        .filter((each) => each.shouldIncludeInGlobalSearch()),
    );
  }

  @api('(Ljava/lang/String;ZLandroid/content/ComponentName;Landroid/os/Bundle;Z)V') startSearch(
    query: string | null,
    selectQuery: boolean,
    component: ComponentName | null,
    appData: Bundle | null,
    global: boolean,
  ): void {
    if (global) return writeLog('W', 'SearchManager', 'No global search activity found.');
    const searchable = component && this.getSearchableInfo(component);
    if (!searchable) return;
    this.stopSearch();
    this.dialog = searchDialog(this.context, searchable, { query, selectQuery, appData });
    this.dialog.setOnCancelListener(this);
    this.dialog.setOnDismissListener(this);
    this.dialog.show();
  }

  @api('(Ljava/lang/String;Landroid/content/ComponentName;Landroid/os/Bundle;)V', { since: 5 })
  triggerSearch(
    query: string | null,
    component: ComponentName | null,
    appData: Bundle | null,
  ): void {
    if (!query?.trim())
      return writeLog('W', 'SearchManager', 'triggerSearch called with empty query, ignoring.');
    const searchable = component && this.getSearchableInfo(component);
    if (searchable)
      this.context.startActivity(searchIntent(searchable, { query, typed: query, appData }));
  }

  @api('()V') stopSearch(): void {
    this.dialog?.cancel();
  }

  @api('(Landroid/app/SearchManager$OnCancelListener;)V') setOnCancelListener(
    listener: OnSearchCancelListener | null,
  ): void {
    this.cancelListener = listener;
  }

  @api('(Landroid/app/SearchManager$OnDismissListener;)V') setOnDismissListener(
    listener: OnSearchDismissListener | null,
  ): void {
    this.dismissListener = listener;
  }

  onCancel(): void {
    this.cancelListener?.onCancel();
  }
  onDismiss(dialog: DialogInterface): void {
    if (dialog === this.dialog) this.dialog = null;
    this.dismissListener?.onDismiss();
  }
}

registerSystemService('search', {
  className: 'android.app.SearchManager',
  create: (context) => new SearchManager(context),
});
