import type { Intent } from '@android/content/Intent';
import { systemResource } from '@android/content/res/system-resources';
import { Bundle } from '@android/os/Bundle';
import { Handler } from '@android/os/Handler';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { part, setShown, systemId } from '@android/view/window/furniture';
import { BaseAdapter } from '@android/widget/BaseAdapter';
import { ListView } from '@android/widget/ListView';
import { textFrom } from '@android/widget/text-from';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import type { List } from '@java/util/List';
import { api, equals, java } from '@vm';
import { HEADER_ID_UNDEFINED, HeaderAdapter, PreferenceHeader, readHeaders } from './Header';
import { PaneExtra, PreferencePanes } from './parts/PreferencePanes';
import type { Preference } from './Preference';
import {
  OnPreferenceStartFragmentCallback,
  PREFERENCES_KEY,
  savePreferences,
} from './PreferenceFragment';
import { PreferenceManager, type PreferenceOwner } from './PreferenceManager';
import type { PreferenceScreen } from './PreferenceScreen';

const SHOWN_HEADER_KEY = ':android:cur_header';

/** With headers or a fragment to show it hosts fragments; with neither it lists preferences itself. */
@java('android.preference.PreferenceActivity', {
  newable: true,
  implements: [OnPreferenceStartFragmentCallback],
})
export class PreferenceActivity extends PreferencePanes implements PreferenceOwner {
  private preferences: PreferenceManager | null = null;
  /** What a screen that is set after `onRestoreInstanceState` has yet to take. */
  private pendingState: Bundle | null = null;

  @api('(Ljava/util/List;)V', { since: 11 }) onBuildHeaders(
    _target: List<PreferenceHeader>,
  ): void {}

  @api('(ILjava/util/List;)V', { since: 11 }) loadHeadersFromResource(
    id: number,
    target: List<PreferenceHeader>,
  ): void {
    for (const header of readHeaders(this, id)) target.add(header);
  }

  @api('()Landroid/preference/PreferenceActivity$Header;', { since: 11 })
  onGetInitialHeader(): PreferenceHeader {
    const first = this.headers.toArray().find((header) => header.fragment !== null);
    if (first) return first;
    throw new IllegalStateException('Must have at least one header with a fragment');
  }

  @api('()Landroid/preference/PreferenceActivity$Header;', { since: 11 })
  onGetNewHeader(): PreferenceHeader | null {
    return null;
  }

  @api('()V', { since: 11 }) invalidateHeaders(): void {
    new Handler().initHandler(this.getMainLooper()).schedule(() => {
      const shown = this.shownHeader;
      this.headers.clear();
      this.onBuildHeaders(this.headers);
      const adapter = this.getListAdapter();
      if (adapter instanceof BaseAdapter) adapter.notifyDataSetChanged();
      const next = this.onGetNewHeader();
      if (next?.fragment) this.switchToHeader(this.twinOf(next) ?? next);
      else if (shown) this.markHeader(this.twinOf(shown));
    });
  }

  @api('(Landroid/view/View;)V', { since: 11 }) setListFooter(view: View): void {
    const footer = this.findViewById(systemId('list_footer')) as ViewGroup;
    footer.removeAllViews();
    footer.addViewSized(view, LayoutParams.MATCH_PARENT, LayoutParams.WRAP_CONTENT);
  }

  @api('()Landroid/preference/PreferenceManager;')
  getPreferenceManager(): PreferenceManager | null {
    return this.preferences;
  }

  @api('()Landroid/preference/PreferenceScreen;') getPreferenceScreen(): PreferenceScreen | null {
    return this.preferences?.screen ?? null;
  }

  @api('(Landroid/preference/PreferenceScreen;)V') setPreferenceScreen(
    screen: PreferenceScreen | null,
  ): void {
    const manager = this.requireManager();
    if (screen === manager.screen) return;
    manager.screen = screen;
    this.bindSoon();
    const title = screen?.getTitle() ?? null;
    if (title !== null) this.setTitle(title);
  }

  @api('(I)V') addPreferencesFromResource(id: number): void {
    this.setPreferenceScreen(this.requireManager().inflateResource(id));
  }

  @api('(Landroid/content/Intent;)V') addPreferencesFromIntent(intent: Intent): void {
    this.setPreferenceScreen(this.requireManager().inflateIntent(intent));
  }

  @api('(Ljava/lang/CharSequence;)Landroid/preference/Preference;') findPreference(
    key: CharSequence | null,
  ): Preference | null {
    return this.preferences?.findPreference(key) ?? null;
  }

  @api('(Landroid/preference/PreferenceScreen;Landroid/preference/Preference;)Z')
  onPreferenceTreeClick(_screen: PreferenceScreen, _preference: Preference): boolean {
    return false;
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    const hidesHeaders = this.onIsHidingHeaders();
    this.singlePane = hidesHeaders || !this.onIsMultiPane();
    if (!hidesHeaders) this.onBuildHeaders(this.headers);
    const fragment = this.getIntent()?.getStringExtra(PaneExtra.FRAGMENT) ?? null;
    if (fragment === null && this.headers.isEmpty()) {
      this.singlePane = true;
      this.setContentViewResource(systemResource('layout/preference_list'));
      this.preferences = new PreferenceManager(this, this);
    } else this.showPanes(fragment, state);
  }

  override onListItemClick(
    _list: ListView,
    _view: View | null,
    position: number,
    _id: bigint,
  ): void {
    const item = this.getListAdapter()?.getItem(position);
    if (item instanceof PreferenceHeader) this.onHeaderClick(item, position);
  }

  override onContentChanged(): void {
    super.onContentChanged();
    if (this.preferences) this.bindSoon();
  }

  override onSaveInstanceState(state: Bundle): void {
    super.onSaveInstanceState(state);
    state.putInt(SHOWN_HEADER_KEY, this.headers.indexOf(this.shownHeader));
    savePreferences(this.getPreferenceScreen(), state);
  }

  override onRestoreInstanceState(state: Bundle): void {
    // The list's position can be restored only once it has its adapter.
    this.pendingState = state.getBundle(PREFERENCES_KEY);
    this.bindScreen();
    super.onRestoreInstanceState(state);
  }

  override onActivityResult(requestCode: number, resultCode: number, data: Intent | null): void {
    this.preferences?.deliverResult(requestCode, resultCode, data);
  }

  override onNewIntent(_intent: Intent): void {
    this.preferences?.closeScreens();
  }

  override onDestroy(): void {
    super.onDestroy();
    this.preferences?.destroy();
  }

  private showPanes(fragment: string | null, state: Bundle | null): void {
    this.setContentViewResource(systemResource('layout/preference_panes'));
    const root = this.getWindow().getDecorView();
    setShown(part(root, 'headers'), !this.singlePane || fragment === null);
    setShown(part(root, 'prefs_frame'), !this.singlePane || fragment !== null);
    setShown(part(root, 'breadcrumb_section'), !this.singlePane);
    if (!this.headers.isEmpty()) this.setListAdapter(new HeaderAdapter(this, this.headers));
    if (!this.singlePane) this.getListView().setChoiceMode(ListView.CHOICE_MODE_SINGLE);

    const extras = this.getIntent()?.getExtras() ?? new Bundle();
    if (state) this.markHeader(this.headers.toArray()[state.getInt(SHOWN_HEADER_KEY, -1)] ?? null);
    else if (fragment !== null)
      this.switchToFragment(fragment, extras.getBundle(PaneExtra.ARGUMENTS));
    else if (!this.singlePane) this.switchToHeader(this.onGetInitialHeader());
    const title = textFrom(this, extras.getInt(PaneExtra.TITLE));
    if (title !== null)
      this.showBreadCrumbs(title, textFrom(this, extras.getInt(PaneExtra.SHORT_TITLE)));
  }

  /** The header of the present list that stands for one of an earlier list. */
  private twinOf(old: PreferenceHeader): PreferenceHeader | null {
    const headers = this.headers.toArray();
    const alike = headers.filter(({ fragment }) => fragment === old.fragment);
    const resources = this.getResources();
    return (
      headers.find(
        (header) => header === old || (old.id !== HEADER_ID_UNDEFINED && header.id === old.id),
      ) ??
      alike.find((header) => equals(header.getTitle(resources), old.getTitle(resources))) ??
      (alike.length === 1 ? alike[0] : null)
    );
  }

  private bindSoon(): void {
    new Handler().initHandler(this.getMainLooper()).schedule(() => this.bindScreen());
  }

  private bindScreen(): void {
    const screen = this.getPreferenceScreen();
    if (!screen || this.isDestroyed()) return;
    const list = this.getListView();
    if (list.getOnItemClickListener() !== screen) screen.bind(list);
    const state = this.pendingState;
    this.pendingState = null;
    if (state) screen.restoreHierarchyState(state);
  }

  private requireManager(): PreferenceManager {
    if (this.preferences) return this.preferences;
    throw new RuntimeException(
      this.getListAdapter()
        ? 'Modern two-pane PreferenceActivity requires use of a PreferenceFragment'
        : 'This should be called after super.onCreate.',
    );
  }
}
