import { Uri } from '@android/net/Uri';
import type { AccessibilityEvent } from '@android/view/accessibility/AccessibilityEvent';
import type { BackDispatcher } from '@android/window/BackDispatcher';
import { AbsentSplashScreen } from '@android/window/SplashScreen';
import type { Runnable } from '@java/lang/Runnable';
import { api, java } from '@vm';
import { ComponentCallbacks2 } from '../content/ComponentCallbacks';
import { ComponentName } from '../content/ComponentName';
import { Intent } from '../content/Intent';
import type { SharedPreferences } from '../content/SharedPreferences';
import type { Bundle } from '../os/Bundle';
import { Handler } from '../os/Handler';
import { KeyEventCallback } from '../view/KeyEvent';
import { LayoutInflaterFactory2 } from '../view/LayoutInflater';
import { OnCreateContextMenuListener } from '../view/listeners';
import { WindowCallback } from '../view/Window';
import { createWindow } from '../view/window/createWindow';
import { WindowLayoutParams } from '../view/WindowLayoutParams';
import { WindowManagerImpl } from '../view/WindowManagerImpl';
import type { ActivityHost, ResultRequest } from './ActivityHost';
import { tellPermissions } from './ActivityRequests';
import { ActivityTransitions } from './ActivityTransitions';
import type { Application } from './Application';
import type { Fragment } from './Fragment';

/** Its window, menus, dialogs and lifecycle are in the classes that it extends. */
@java('android.app.Activity', {
  implements: [
    LayoutInflaterFactory2,
    WindowCallback,
    KeyEventCallback,
    OnCreateContextMenuListener,
    ComponentCallbacks2,
  ],
})
export class Activity extends ActivityTransitions implements WindowCallback {
  static readonly RESULT_CANCELED = 0;
  static readonly RESULT_OK = -1;

  private intent: Intent | null = null;
  private result: { code: number; data: Intent | null } = {
    code: Activity.RESULT_CANCELED,
    data: null,
  };

  get system(): ActivityHost {
    return this.host as ActivityHost;
  }

  @api('<init>()V') initActivity(): this {
    return this;
  }

  /** Called by the system after `attachBaseContext`, and before `onCreate`. */
  attach(host: ActivityHost, intent: Intent): void {
    const { info } = host;
    this.host = host;
    this.intent = intent;
    if (info.getThemeResource() !== 0) this.setTheme(info.getThemeResource());
    const window = (this.window = createWindow(this));
    window.setWindowManager(
      new WindowManagerImpl(this, host.token),
      host.token,
      host.component.flattenToString(),
    );
    window.getLayoutInflater().setPrivateFactory(this);
    window.getAttributes().type = WindowLayoutParams.TYPE_BASE_APPLICATION;
    window.getAttributes().softInputMode = info.softInputMode;
    window.setCallback(this);
    this.takeEntrance(host.component.getClassName());
    window.getOnBackInvokedDispatcher().fallback = () => this.goBack();
    window.setIcon(info.getIconResource());
    window.setLogo(info.getLogoResource());
    this.setFirstTitle(info.loadLabel(this.getPackageManager()));
  }

  @api('()Landroid/content/Intent;') getIntent(): Intent | null {
    return this.intent;
  }

  @api('(Landroid/content/Intent;)V') setIntent(intent: Intent | null): void {
    this.intent = intent;
  }

  @api('()Landroid/app/Application;') getApplication(): Application | null {
    return this.host?.application ?? null;
  }

  @api('()Landroid/content/ComponentName;') getComponentName(): ComponentName {
    return this.system.component;
  }

  @api('()Ljava/lang/String;') getLocalClassName(): string {
    return this.getComponentName().getShortClassName().replace(/^\./, '');
  }

  @api('(I)Landroid/content/SharedPreferences;') getPreferences(mode: number): SharedPreferences {
    return this.getSharedPreferences(this.getLocalClassName(), mode);
  }

  @api('(Ljava/lang/Runnable;)V') runOnUiThread(action: Runnable): void {
    const main = this.getMainLooper();
    if (main.isCurrentThread()) action.run();
    else new Handler().initHandler(main).post(action);
  }

  @api('()Z') isChild(): boolean {
    return this.getParent() !== null;
  }

  @api('()Landroid/app/Activity;') getParent(): Activity | null {
    return this.host?.parent ?? null;
  }

  @api('(Landroid/app/Activity;)V') finishFromChild(_child: Activity): void {
    this.finish();
  }

  @api('()Z', { since: 24 }) isInMultiWindowMode(): boolean {
    return false;
  }

  @api('()Z', { since: 24 }) isInPictureInPictureMode(): boolean {
    return false;
  }

  override startActivity(intent: Intent): void {
    this.startActivityForResult(intent, -1);
  }

  override startActivityWithOptions(intent: Intent, options: Bundle | null): void {
    this.startActivityForResultWithOptions(intent, -1, options);
  }

  override startActivities(intents: Intent[]): void {
    this.system.startAll(intents);
  }

  @api('(Landroid/content/Intent;I)V') startActivityForResult(
    intent: Intent,
    requestCode: number,
  ): void {
    this.startActivityForResultWithOptions(intent, requestCode, null);
  }

  @api('startActivityForResult(Landroid/content/Intent;ILandroid/os/Bundle;)V', { since: 16 })
  startActivityForResultWithOptions(
    intent: Intent,
    requestCode: number,
    options: Bundle | null,
  ): void {
    this.useOptions(intent, options);
    this.system.start(intent, requestCode < 0 ? null : { code: requestCode, fragmentKey: 0 });
  }

  @api('(Landroid/app/Fragment;Landroid/content/Intent;I)V', { since: 11 })
  startActivityFromFragment(fragment: Fragment, intent: Intent, code: number): void {
    this.system.start(intent, code < 0 ? null : { code, fragmentKey: fragment.record.place.key });
  }

  deliverResult(request: ResultRequest, resultCode: number, data: Intent | null): void {
    const { code, fragmentKey } = request;
    const fragment = [...this.fragments.active, ...this.fragments.descendants].find(
      ({ record }) => record.place.key === fragmentKey,
    );
    const asker = fragmentKey === 0 ? this : fragment;
    if (request.permissions) tellPermissions(asker, request);
    else asker?.onActivityResult(code, resultCode, data);
  }

  @api('(I)V')
  @api('(ILandroid/content/Intent;)V')
  setResult(code: number, data: Intent | null = null): void {
    this.result = { code, data };
  }

  @api('()Landroid/content/ComponentName;') getCallingActivity(): ComponentName | null {
    return this.system.caller;
  }

  @api('()Ljava/lang/String;') getCallingPackage(): string | null {
    return this.system.caller?.getPackageName() ?? null;
  }

  @api('()V') finish(): void {
    this.system.finish(this.result.code, this.result.data);
  }

  @api('(I)V') finishActivity(requestCode: number): void {
    this.system.finishStarted(requestCode);
  }

  @api('()V', { since: 16 }) finishAffinity(): void {
    this.system.finishAffinity();
  }

  @api('()V', { since: 21 }) finishAndRemoveTask(): void {
    if (this.isTaskRoot()) this.system.finishTask();
    else this.finish();
  }

  @api('()V', { since: 11 }) recreate(): void {
    this.system.recreate();
  }

  @api('()V', { since: 5 }) onBackPressed(): void {
    this.goBack();
  }

  private goBack(): void {
    if (this.fragments.isStateSaved() || !this.fragments.popBackStackImmediate())
      this.finishAfterTransition();
  }

  @api('()I') getTaskId(): number {
    return this.system.taskId;
  }

  /** Describes the task to the screen of recent apps, which the device does not have. */
  @api('(Landroid/app/ActivityManager$TaskDescription;)V', { since: 21, inert: true })
  setTaskDescription(_description: object | null): void {}

  @api('()Z') isTaskRoot(): boolean {
    return this.system.isTaskRoot;
  }

  @api('(Z)Z') moveTaskToBack(nonRoot: boolean): boolean {
    if (!nonRoot && !this.isTaskRoot()) return false;
    this.system.moveTaskToBack();
    return true;
  }

  @api('()Landroid/content/Intent;', { since: 16 }) getParentActivityIntent(): Intent | null {
    const { parentActivityName, packageName } = this.system.info;
    if (parentActivityName === null) return null;
    return new Intent().setComponent(new ComponentName(packageName, parentActivityName));
  }

  @api('()Z', { since: 16 }) onNavigateUp(): boolean {
    const parent = this.getParentActivityIntent();
    if (parent) this.navigateUpTo(parent);
    return parent !== null;
  }

  @api('(Landroid/content/Intent;)Z', { since: 16 }) navigateUpTo(intent: Intent): boolean {
    return this.system.navigateUpTo(intent);
  }

  @api('(I)V') setRequestedOrientation(orientation: number): void {
    this.system.orientation = orientation;
  }

  @api('()I') getRequestedOrientation(): number {
    return this.system.orientation;
  }

  @api('()Landroid/window/OnBackInvokedDispatcher;', { since: 33 })
  getOnBackInvokedDispatcher(): BackDispatcher {
    return this.getWindow().getOnBackInvokedDispatcher();
  }

  @api('()Landroid/window/SplashScreen;', { since: 31 }) getSplashScreen(): AbsentSplashScreen {
    return new AbsentSplashScreen();
  }

  @api('()Z', { since: 31 }) isLaunchedFromBubble(): boolean {
    return false;
  }

  @api('()Z', { since: 23 }) isVoiceInteraction(): boolean {
    return false;
  }

  @api('(Landroid/content/Intent;)Z', { since: 16 }) shouldUpRecreateTask(target: Intent): boolean {
    const component = target.getComponent();
    if (!component) return false;
    const { taskAffinity } = this.getPackageManager().getActivityInfo(component, 0);
    return taskAffinity !== null && taskAffinity !== this.system.info.taskAffinity;
  }

  @api('(Landroid/view/accessibility/AccessibilityEvent;)Z', { since: 4 })
  dispatchPopulateAccessibilityEvent(event: AccessibilityEvent): boolean {
    const title = this.getTitle();
    event.setClassName(this.$class.name);
    event.setPackageName(this.getPackageName());
    if (title) event.getText().add(title);
    return true;
  }

  /** Only what the intent says, or else who waits for a result. */
  @api('()Landroid/net/Uri;', { since: 22 }) getReferrer(): Uri | null {
    const given = this.intent?.getParcelableExtra('android.intent.extra.REFERRER');
    if (given instanceof Uri) return given;
    const caller = this.getCallingPackage();
    const name =
      this.intent?.getStringExtra('android.intent.extra.REFERRER_NAME') ??
      (caller && `android-app://${caller}`);
    return name ? Uri.parse(name) : null;
  }
}
