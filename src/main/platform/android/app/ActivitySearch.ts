import type { ComponentName } from '@android/content/ComponentName';
import type { Bundle } from '@android/os/Bundle';
import { api, javaPart } from '@vm';
import { ActivityRequests } from './ActivityRequests';
import type { SearchManager } from './SearchManager';

/** The part of `Activity` that starts a search. */
@javaPart('android.app.Activity')
export abstract class ActivitySearch extends ActivityRequests {
  private searchManager: SearchManager | null = null;

  abstract getComponentName(): ComponentName;

  @api('()Z') onSearchRequested(): boolean {
    this.startSearch(null, false, null, false);
    return true;
  }

  @api('(Ljava/lang/String;ZLandroid/os/Bundle;Z)V') startSearch(
    query: string | null,
    selectQuery: boolean,
    appData: Bundle | null,
    global: boolean,
  ): void {
    this.searches().startSearch(query, selectQuery, this.getComponentName(), appData, global);
  }

  @api('(Ljava/lang/String;Landroid/os/Bundle;)V', { since: 5 }) triggerSearch(
    query: string | null,
    appData: Bundle | null,
  ): void {
    this.searches().triggerSearch(query, this.getComponentName(), appData);
  }

  override onDestroy(): void {
    super.onDestroy();
    this.searchManager?.stopSearch();
  }

  private searches(): SearchManager {
    return (this.searchManager ??= this.getSystemService('search') as SearchManager);
  }
}
