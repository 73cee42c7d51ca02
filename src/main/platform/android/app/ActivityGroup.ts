import type { Intent } from '@android/content/Intent';
import type { Bundle } from '@android/os/Bundle';
import type { Menu } from '@android/view/Menu';
import type { MenuItem } from '@android/view/MenuItem';
import type { View } from '@android/view/View';
import { api, java } from '@vm';
import { Activity } from './Activity';
import type { ResultRequest } from './ActivityHost';
import { LocalActivityManager } from './LocalActivityManager';

const STATES_KEY = 'android:states';
const OPTIONS_PANEL = 0;

@java('android.app.ActivityGroup')
export class ActivityGroup extends Activity {
  private localActivities!: LocalActivityManager;

  @api('<init>()V') @api('<init>(Z)V') initActivityGroup(single = true): this {
    this.localActivities = new LocalActivityManager().initLocalActivityManager(this, single);
    return this;
  }

  @api('()Landroid/app/LocalActivityManager;') getLocalActivityManager(): LocalActivityManager {
    return this.localActivities;
  }

  @api('()Landroid/app/Activity;') getCurrentActivity(): Activity | null {
    return this.localActivities.getCurrentActivity();
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.localActivities.dispatchCreate(state?.getBundle(STATES_KEY) ?? null);
  }

  override onResume(): void {
    super.onResume();
    this.localActivities.dispatchResume();
  }

  override onPause(): void {
    super.onPause();
    this.localActivities.dispatchPause(this.isFinishing());
  }

  override onStop(): void {
    super.onStop();
    this.localActivities.dispatchStop();
  }

  override onDestroy(): void {
    super.onDestroy();
    this.localActivities.dispatchDestroy(this.isFinishing());
  }

  override onSaveInstanceState(state: Bundle): void {
    super.onSaveInstanceState(state);
    state.putBundle(STATES_KEY, this.localActivities.saveInstanceState());
  }

  override deliverResult(
    { childId, ...request }: ResultRequest,
    resultCode: number,
    data: Intent | null,
  ): void {
    if (childId === undefined) super.deliverResult(request, resultCode, data);
    else this.localActivities.getActivity(childId)?.deliverResult(request, resultCode, data);
  }

  // The current child adds to the group's options menu, and has the first word on what is chosen.
  override onCreatePanelMenu(feature: number, menu: Menu): boolean {
    const own = super.onCreatePanelMenu(feature, menu);
    return this.getCurrentActivity()?.onCreatePanelMenu(feature, menu) || own;
  }

  override onPreparePanel(feature: number, view: View | null, menu: Menu | null): boolean {
    const own = super.onPreparePanel(feature, view, menu);
    return this.getCurrentActivity()?.onPreparePanel(feature, view, menu) || own;
  }

  override onMenuItemSelected(feature: number, item: MenuItem): boolean {
    const child = feature === OPTIONS_PANEL ? this.getCurrentActivity() : null;
    return child?.onMenuItemSelected(feature, item) || super.onMenuItemSelected(feature, item);
  }
}
