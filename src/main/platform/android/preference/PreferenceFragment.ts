import type { Activity } from '@android/app/Activity';
import { findList } from '@android/app/content-list';
import { Fragment } from '@android/app/Fragment';
import type { Intent } from '@android/content/Intent';
import { systemResource } from '@android/content/res/system-resources';
import { Bundle } from '@android/os/Bundle';
import { Handler } from '@android/os/Handler';
import type { LayoutInflater } from '@android/view/LayoutInflater';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { ListView } from '@android/widget/ListView';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import { api, java, javaInterface } from '@vm';
import type { Preference } from './Preference';
import { PreferenceManager, type PreferenceOwner } from './PreferenceManager';
import type { PreferenceScreen } from './PreferenceScreen';

export interface OnPreferenceStartFragmentCallback {
  onPreferenceStartFragment(caller: PreferenceFragment, preference: Preference): boolean;
}
export const OnPreferenceStartFragmentCallback = javaInterface<OnPreferenceStartFragmentCallback>(
  'android.preference.PreferenceFragment$OnPreferenceStartFragmentCallback',
  {
    since: 11,
    methods: {
      onPreferenceStartFragment:
        '(Landroid/preference/PreferenceFragment;Landroid/preference/Preference;)Z',
    },
  },
);

export const PREFERENCES_KEY = 'android:preferences';

/** Saves the state of a screen's preferences among an activity's or a fragment's. */
export function savePreferences(screen: PreferenceScreen | null, state: Bundle): void {
  if (!screen) return;
  const container = new Bundle();
  screen.saveHierarchyState(container);
  state.putBundle(PREFERENCES_KEY, container);
}

@java('android.preference.PreferenceFragment', { since: 11, newable: true })
export class PreferenceFragment extends Fragment implements PreferenceOwner {
  private preferences: PreferenceManager | null = null;
  private viewReady = false;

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
    if (this.viewReady) new Handler().initHandler().schedule(() => this.bindScreen());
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
  onPreferenceTreeClick(_screen: PreferenceScreen, preference: Preference): boolean {
    const activity = this.getActivity();
    return (
      preference.getFragment() !== null &&
      OnPreferenceStartFragmentCallback.is(activity) &&
      activity.onPreferenceStartFragment(this, preference)
    );
  }

  @api('()Landroid/widget/ListView;', { hidden: true }) getListView(): ListView {
    const root = this.getView();
    if (!root) throw new IllegalStateException('Content view not yet created');
    return findList(root, ListView);
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.preferences = new PreferenceManager(this.getActivity() as Activity, this);
  }

  override onCreateView(
    inflater: LayoutInflater,
    container: ViewGroup | null,
    _state: Bundle | null,
  ): View | null {
    return inflater.inflate(systemResource('layout/preference_list'), container, false);
  }

  override onActivityCreated(state: Bundle | null): void {
    super.onActivityCreated(state);
    this.viewReady = true;
    this.bindScreen();
    const saved = state?.getBundle(PREFERENCES_KEY);
    if (saved) this.getPreferenceScreen()?.restoreHierarchyState(saved);
  }

  override onSaveInstanceState(state: Bundle): void {
    super.onSaveInstanceState(state);
    savePreferences(this.getPreferenceScreen(), state);
  }

  override onActivityResult(requestCode: number, resultCode: number, data: Intent | null): void {
    this.preferences?.deliverResult(requestCode, resultCode, data);
  }

  override onDestroyView(): void {
    this.viewReady = false;
    super.onDestroyView();
  }

  override onDestroy(): void {
    super.onDestroy();
    this.preferences?.destroy();
  }

  private bindScreen(): void {
    if (this.viewReady) this.getPreferenceScreen()?.bind(this.getListView());
  }

  private requireManager(): PreferenceManager {
    if (this.preferences) return this.preferences;
    throw new RuntimeException('This should be called after super.onCreate.');
  }
}
