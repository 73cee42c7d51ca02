import { api, instantiate, java, loadClass } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { Exception, IllegalStateException } from '@java/lang/exceptions';
import { ComponentCallbacks2 } from '../content/ComponentCallbacks';
import type { Context } from '../content/Context';
import type { Intent } from '../content/Intent';
import type { Configuration } from '../content/res/Configuration';
import type { Resources } from '../content/res/Resources';
import type { Bundle } from '../os/Bundle';
import { AndroidRuntimeException } from '../util/AndroidException';
import type { AttributeSet } from '../util/AttributeSet';
import type { ContextMenu, ContextMenuInfo } from '../view/ContextMenu';
import type { LayoutInflater } from '../view/LayoutInflater';
import { OnCreateContextMenuListener } from '../view/listeners';
import type { Menu } from '../view/Menu';
import type { MenuInflater } from '../view/MenuInflater';
import type { MenuItem } from '../view/MenuItem';
import type { View } from '../view/View';
import type { ViewGroup } from '../view/ViewGroup';
import type { Activity } from './Activity';
import type { FragmentManager } from './FragmentManager';
import type { LoaderManager } from './LoaderManager';
import type { FragmentSavedState } from './fragments/FragmentSavedState';
import { FragmentScenes } from './fragments/FragmentScenes';
import { FragmentRecord, FragmentStage } from './fragments/FragmentRecord';

@java('android.app.Fragment$InstantiationException', { since: 11 })
export class FragmentInstantiationException extends AndroidRuntimeException {}

@java('android.app.Fragment', {
  since: 11,
  newable: true,
  implements: [ComponentCallbacks2, OnCreateContextMenuListener],
})
export class Fragment extends FragmentScenes implements ComponentCallbacks2 {
  readonly record = new FragmentRecord();

  @api('(Landroid/app/Fragment$SavedState;)V', { since: 13 }) setInitialSavedState(
    state: FragmentSavedState | null,
  ): void {
    const { record } = this;
    if (record.place.key !== 0) throw new IllegalStateException('Fragment already active');
    record.savedState = state?.saved.getBundle('own') ?? null;
    record.kept.views = state?.saved.getBundle('views') ?? null;
    record.kept.children = state?.saved.getBundle('children') ?? null;
  }

  @api('(Landroid/content/Context;Ljava/lang/String;)Landroid/app/Fragment;')
  @api('(Landroid/content/Context;Ljava/lang/String;Landroid/os/Bundle;)Landroid/app/Fragment;')
  static instantiate(_context: Context, className: string, args: Bundle | null = null): Fragment {
    const message = `Unable to instantiate fragment ${className}: make sure class name exists, is public, and has an empty constructor that is public`;
    let made: unknown;
    try {
      made = instantiate(loadClass(className), '()V');
    } catch (error) {
      throw error instanceof Exception ? new FragmentInstantiationException(message, error) : error;
    }
    if (!(made instanceof Fragment)) throw new FragmentInstantiationException(message);
    if (args) made.setArguments(args);
    return made;
  }

  private get attachedManager(): FragmentManager {
    if (this.record.manager) return this.record.manager;
    throw new IllegalStateException(`Fragment ${this} not attached to Activity`);
  }

  @api('()Landroid/app/Activity;')
  @api('getHost()Ljava/lang/Object;', { since: 23 })
  getActivity(): Activity | null {
    return this.record.manager?.activity ?? null;
  }

  @api('()Landroid/content/Context;', { since: 23 }) getContext(): Context | null {
    return this.getActivity();
  }

  @api('()Landroid/app/LoaderManager;') getLoaderManager(): LoaderManager {
    const { place, stage } = this.record;
    return this.attachedManager.activity.loaderManagerFor(
      place.key,
      stage >= FragmentStage.STARTED,
    );
  }

  @api('()Landroid/content/res/Resources;') getResources(): Resources {
    return this.attachedManager.activity.getResources();
  }

  @api('(I)Ljava/lang/CharSequence;') getText(id: number): CharSequence {
    return this.getResources().getText(id);
  }

  @api('(I)Ljava/lang/String;') getString(id: number): string {
    return this.getResources().getString(id);
  }

  @api('getString(I[Ljava/lang/Object;)Ljava/lang/String;') getFormattedString(
    id: number,
    values: unknown[],
  ): string {
    return this.getResources().getFormattedString(id, values);
  }

  @api('()Landroid/app/FragmentManager;', { since: 17 })
  getChildFragmentManager(): FragmentManager {
    return (this.record.children ??= this.attachedManager.childManagerFor(this));
  }

  @api('(Landroid/os/Bundle;)Landroid/view/LayoutInflater;', { since: 26 }) onGetLayoutInflater(
    _state: Bundle | null,
  ): LayoutInflater {
    const { activity } = this.attachedManager;
    return activity.getLayoutInflater().cloneInContext(activity);
  }

  @api('()Landroid/view/LayoutInflater;', { since: 26 }) getLayoutInflater(): LayoutInflater {
    return this.onGetLayoutInflater(null);
  }

  @api('()Landroid/app/FragmentManager;') getFragmentManager(): FragmentManager | null {
    return this.record.manager;
  }

  @api('()Landroid/app/Fragment;', { since: 17 }) getParentFragment(): Fragment | null {
    return this.record.manager?.parent ?? null;
  }

  @api('()I') getId(): number {
    return this.record.place.id;
  }

  @api('()Ljava/lang/String;') getTag(): string | null {
    return this.record.place.tag;
  }

  @api('()Landroid/view/View;') getView(): View | null {
    return this.record.view;
  }

  @api('()Landroid/os/Bundle;') getArguments(): Bundle | null {
    return this.record.arguments;
  }

  @api('()Landroid/app/Fragment;') getTargetFragment(): Fragment | null {
    return this.record.target;
  }

  @api('()I') getTargetRequestCode(): number {
    return this.record.place.targetRequestCode;
  }

  @api('()Z') getRetainInstance(): boolean {
    return this.record.place.retainInstance;
  }

  @api('()Z', { since: 15 }) getUserVisibleHint(): boolean {
    return this.record.place.userVisible;
  }

  @api('()Z') isAdded(): boolean {
    return this.record.manager !== null && this.record.added;
  }

  @api('()Z', { since: 13 }) isDetached(): boolean {
    return this.record.place.detached;
  }

  @api('()Z') isHidden(): boolean {
    return this.record.place.hidden;
  }

  @api('()Z') isRemoving(): boolean {
    return this.record.removing;
  }

  @api('()Z') isInLayout(): boolean {
    return this.record.inLayout;
  }

  @api('()Z') isResumed(): boolean {
    return this.record.stage === FragmentStage.RESUMED;
  }

  @api('()Z') isVisible(): boolean {
    return this.isAdded() && !this.isHidden() && (this.record.view?.isShown() ?? false);
  }

  @api('()Z', { since: 26 }) isStateSaved(): boolean {
    return this.record.manager?.isStateSaved() ?? false;
  }

  @api('(Landroid/os/Bundle;)V') setArguments(args: Bundle | null): void {
    this.record.arguments = args;
  }

  @api('(Landroid/app/Fragment;I)V') setTargetFragment(
    target: Fragment | null,
    requestCode: number,
  ): void {
    this.record.target = target;
    this.record.place.targetRequestCode = requestCode;
  }

  @api('(Z)V') setRetainInstance(retain: boolean): void {
    this.record.place.retainInstance = retain;
  }

  @api('(Z)V', { since: 15 }) setUserVisibleHint(visible: boolean): void {
    this.record.place.userVisible = visible;
  }

  @api('(Z)V') setHasOptionsMenu(hasMenu: boolean): void {
    if (hasMenu === this.record.hasMenu) return;
    this.record.hasMenu = hasMenu;
    if (this.isAdded()) this.getActivity()?.invalidateOptionsMenu();
  }

  @api('(Z)V', { since: 14 }) setMenuVisibility(visible: boolean): void {
    if (visible === this.record.menuVisible) return;
    this.record.menuVisible = visible;
    if (this.isAdded() && this.record.hasMenu) this.getActivity()?.invalidateOptionsMenu();
  }

  @api('(Landroid/content/Intent;)V')
  @api('(Landroid/content/Intent;Landroid/os/Bundle;)V', { since: 16 })
  startActivity(intent: Intent): void {
    this.attachedManager.activity.startActivityFromFragment(this, intent, -1);
  }

  @api('(Landroid/content/Intent;I)V')
  @api('(Landroid/content/Intent;ILandroid/os/Bundle;)V', { since: 16 })
  startActivityForResult(intent: Intent, requestCode: number): void {
    this.attachedManager.activity.startActivityFromFragment(this, intent, requestCode);
  }

  @api('([Ljava/lang/String;I)V', { since: 23 }) requestPermissions(
    names: string[] | null,
    code: number,
  ): void {
    const request = { code, fragmentKey: this.record.place.key };
    this.attachedManager.activity.requestPermissionsFor(this, names, request);
  }

  @api('(I[Ljava/lang/String;[I)V', { since: 23 }) onRequestPermissionsResult(
    _code: number,
    _names: string[],
    _results: Int32Array,
  ): void {}

  @api('(Ljava/lang/String;)Z', { since: 23 }) shouldShowRequestPermissionRationale(
    name: string,
  ): boolean {
    return this.record.manager?.activity.shouldShowRequestPermissionRationale(name) ?? false;
  }

  @api('(Landroid/view/View;)V') registerForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(this);
  }

  @api('(Landroid/view/View;)V') unregisterForContextMenu(view: View): void {
    view.setOnCreateContextMenuListener(null);
  }

  @api('(Landroid/content/Context;Landroid/util/AttributeSet;Landroid/os/Bundle;)V', { since: 23 })
  onInflate(_context: Context, attrs: AttributeSet, state: Bundle | null): void {
    this.onInflateInActivity(this.attachedManager.activity, attrs, state);
  }

  @api('onInflate(Landroid/app/Activity;Landroid/util/AttributeSet;Landroid/os/Bundle;)V', {
    since: 12,
  })
  onInflateInActivity(_activity: Activity, _attrs: AttributeSet, _state: Bundle | null): void {}

  @api('(Landroid/content/Context;)V', { since: 23 }) onAttach(_context: Context): void {
    this.onAttachToActivity(this.attachedManager.activity);
  }

  @api(
    '(Landroid/view/LayoutInflater;Landroid/view/ViewGroup;Landroid/os/Bundle;)Landroid/view/View;',
  )
  onCreateView(
    _inflater: LayoutInflater,
    _container: ViewGroup | null,
    _state: Bundle | null,
  ): View | null {
    return null;
  }

  @api('onAttach(Landroid/app/Activity;)V') onAttachToActivity(_activity: Activity): void {
    this.record.calledSuper = true;
  }

  @api('(Landroid/os/Bundle;)V') onCreate(_state: Bundle | null): void {
    this.record.calledSuper = true;
  }

  @api('(Landroid/os/Bundle;)V') onActivityCreated(_state: Bundle | null): void {
    this.record.calledSuper = true;
  }

  @api('(Landroid/os/Bundle;)V', { since: 17 }) onViewStateRestored(_state: Bundle | null): void {
    this.record.calledSuper = true;
  }

  @api('()V') onStart(): void {
    this.record.calledSuper = true;
  }

  @api('()V') onResume(): void {
    this.record.calledSuper = true;
  }

  @api('()V') onPause(): void {
    this.record.calledSuper = true;
  }

  @api('()V') onStop(): void {
    this.record.calledSuper = true;
  }

  @api('()V') onDestroyView(): void {
    this.record.calledSuper = true;
  }

  @api('()V') onDestroy(): void {
    this.record.calledSuper = true;
  }

  @api('()V') onDetach(): void {
    this.record.calledSuper = true;
  }

  @api('(Landroid/view/View;Landroid/os/Bundle;)V', { since: 13 }) onViewCreated(
    _view: View,
    _state: Bundle | null,
  ): void {}

  @api('(Landroid/os/Bundle;)V') onSaveInstanceState(_state: Bundle): void {}

  @api('(Landroid/app/Fragment;)V', { since: 24 }) onAttachFragment(_child: Fragment): void {}

  @api('(Z)V') onHiddenChanged(_hidden: boolean): void {}

  @api('(IILandroid/content/Intent;)V') onActivityResult(
    _requestCode: number,
    _resultCode: number,
    _data: Intent | null,
  ): void {}

  @api('(Landroid/content/res/Configuration;)V') onConfigurationChanged(
    _configuration: Configuration,
  ): void {}

  @api('()V') onLowMemory(): void {}

  @api('(I)V', { since: 14 }) onTrimMemory(_level: number): void {}

  @api('(Landroid/view/Menu;Landroid/view/MenuInflater;)V') onCreateOptionsMenu(
    _menu: Menu,
    _inflater: MenuInflater,
  ): void {}

  @api('(Landroid/view/Menu;)V') onPrepareOptionsMenu(_menu: Menu): void {}

  @api('(Landroid/view/Menu;)V') onOptionsMenuClosed(_menu: Menu): void {}

  @api('()V') onDestroyOptionsMenu(): void {}

  @api('(Landroid/view/MenuItem;)Z') onOptionsItemSelected(_item: MenuItem): boolean {
    return false;
  }

  @api('(Landroid/view/ContextMenu;Landroid/view/View;Landroid/view/ContextMenu$ContextMenuInfo;)V')
  onCreateContextMenu(menu: ContextMenu, view: View, info: ContextMenuInfo | null): void {
    this.getActivity()?.onCreateContextMenu(menu, view, info);
  }

  @api('(Landroid/view/MenuItem;)Z') onContextItemSelected(_item: MenuItem): boolean {
    return false;
  }

  override toString(): string {
    return `${this.$class.name.replace(/.*\./, '')}{${this.hashCode().toString(16)}}`;
  }
}
