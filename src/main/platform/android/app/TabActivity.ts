import type { Context } from '@android/content/Context';
import { LayoutParams } from '@android/view/LayoutParams';
import { FrameLayout } from '@android/widget/FrameLayout';
import { LinearLayout, LinearLayoutParams } from '@android/widget/LinearLayout';
import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import { TabHost } from '@android/widget/TabHost';
import { TabWidget } from '@android/widget/TabWidget';
import { RuntimeException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { ActivityGroup } from './ActivityGroup';

const SAVED_TAB = 'currentTab';

function tabsAboveContent(context: Context): TabHost {
  const host = new TabHost().initTabHost(context);
  const column = new LinearLayout().initLinearLayout(context);
  const tabs = new TabWidget().initTabWidget(context);
  const content = new FrameLayout().initFrameLayout(context);
  host.setId(R.id.tabhost);
  tabs.setId(R.id.tabs);
  content.setId(R.id.tabcontent);
  column.setOrientation(LinearLayout.VERTICAL);
  column.addView(tabs);
  column.addViewWithParams(content, new LinearLayoutParams(LayoutParams.MATCH_PARENT, 0, 1));
  host.addView(column);
  return host;
}

@java('android.app.TabActivity')
export class TabActivity extends ActivityGroup {
  private contentHost: TabHost | null = null;
  private defaultTab: string | number | null = null;

  @api('<init>()V') initTabActivity(): this {
    return this.initActivityGroup();
  }

  @api('()Landroid/widget/TabWidget;') getTabWidget(): TabWidget | null {
    return this.getTabHost().getTabWidget();
  }
  @api('(Ljava/lang/String;)V') @api('(I)V') setDefaultTab(tab: string | number | null): void {
    this.defaultTab = tab;
  }

  @api('()Landroid/widget/TabHost;') getTabHost(): TabHost {
    if (this.contentHost === null) this.setContentView(tabsAboveContent(this));
    return this.contentHost ?? this.findHost();
  }

  private findHost(): TabHost {
    const host = this.findViewById(R.id.tabhost);
    if (!(host instanceof TabHost))
      throw new RuntimeException(
        "Your content must have a TabHost whose id attribute is 'android.R.id.tabhost'",
      );
    host.setupWithActivities(this.getLocalActivityManager());
    return host;
  }

  override onContentChanged(): void {
    super.onContentChanged();
    this.contentHost = this.findHost();
  }

  override onPostCreate(state: Bundle | null): void {
    super.onPostCreate(state);
    this.getTabHost();
  }

  override onSaveInstanceState(state: Bundle): void {
    super.onSaveInstanceState(state);
    state.putString(SAVED_TAB, this.getTabHost().getCurrentTabTag());
  }

  override onRestoreInstanceState(state: Bundle): void {
    super.onRestoreInstanceState(state);
    const tab = state.getString(SAVED_TAB) ?? this.defaultTab;
    if (typeof tab === 'number') this.getTabHost().setCurrentTab(tab);
    else this.getTabHost().setCurrentTabByTag(tab);
  }
}
