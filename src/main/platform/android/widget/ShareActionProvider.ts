import { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import type { ResolveInfo } from '@android/content/pm/ResolveInfo';
import { systemResource } from '@android/content/res/system-resources';
import { R } from '@android/R';
import { ActionProvider } from '@android/view/ActionProvider';
import { LayoutParams } from '@android/view/LayoutParams';
import type { Menu } from '@android/view/Menu';
import type { SubMenu } from '@android/view/SubMenu';
import type { View } from '@android/view/View';
import { onClick } from '@android/view/window/furniture';
import { api, java, javaInterface } from '@vm';
import { ScaleType } from './image-scaling';
import { ImageButton } from './ImageButton';
import { LinearLayoutParams } from './LinearLayoutParams';
import { PopupMenu } from './PopupMenu';

export interface OnShareTargetSelectedListener {
  onShareTargetSelected(source: ShareActionProvider, intent: Intent): boolean;
}
export const OnShareTargetSelectedListener = javaInterface<OnShareTargetSelectedListener>(
  'android.widget.ShareActionProvider$OnShareTargetSelectedListener',
  {
    since: 14,
    methods: {
      onShareTargetSelected: '(Landroid/widget/ShareActionProvider;Landroid/content/Intent;)Z',
    },
  },
);

const MATCH_DEFAULT_ONLY = 0x10000;

/** Offers the activities that take its intent, in the system's order: it keeps no history. */
@java('android.widget.ShareActionProvider', { since: 14 })
export class ShareActionProvider extends ActionProvider {
  private context!: Context;
  private intent: Intent | null = null;
  private listener: OnShareTargetSelectedListener | null = null;
  private button: ImageButton | null = null;

  @api('<init>(Landroid/content/Context;)V') initShareActionProvider(context: Context): this {
    this.context = context;
    return this;
  }

  @api('(Landroid/content/Intent;)V') setShareIntent(intent: Intent | null): void {
    this.intent = intent;
    this.button?.setEnabled(this.targets().length > 0);
  }

  @api('(Ljava/lang/String;)V', { inert: true }) setShareHistoryFileName(
    _name: string | null,
  ): void {}

  @api('(Landroid/widget/ShareActionProvider$OnShareTargetSelectedListener;)V')
  setOnShareTargetSelectedListener(listener: OnShareTargetSelectedListener | null): void {
    this.listener = listener;
  }

  onCreateActionView(): View {
    const { context } = this;
    const button = (this.button = new ImageButton().initImageButton(
      context,
      null,
      R.attr.actionButtonStyle,
    ));
    button.setImageResource(systemResource('drawable/glyph_share'));
    button.setScaleType(ScaleType.CENTER);
    button.setContentDescription(context.getText(systemResource('string/share_with')));
    button.setLayoutParams(
      new LinearLayoutParams(LayoutParams.WRAP_CONTENT, LayoutParams.MATCH_PARENT),
    );
    button.setEnabled(this.targets().length > 0);
    onClick(button, () => {
      const popup = new PopupMenu().initPopupMenu(context, button);
      this.fill(popup.getMenu());
      popup.show();
    });
    return button;
  }

  override hasSubMenu(): boolean {
    return true;
  }

  override onPrepareSubMenu(menu: SubMenu): void {
    this.fill(menu);
  }

  private targets(): ResolveInfo[] {
    return this.intent
      ? this.context
          .getPackageManager()
          .queryIntentActivities(this.intent, MATCH_DEFAULT_ONLY)
          .toArray()
      : [];
  }

  private fill(menu: Menu): void {
    const packages = this.context.getPackageManager();
    menu.clear();
    for (const target of this.targets()) {
      const info = target.activityInfo;
      if (!info || !this.intent) continue;
      const intent = this.intent
        .clone()
        .setComponent(new ComponentName(info.packageName, info.name ?? ''));
      menu
        .addTitled(target.loadLabel(packages))
        .setIcon(target.loadIcon(packages))
        .setOnMenuItemClickListener({
          onMenuItemClick: () => {
            this.listener?.onShareTargetSelected(this, intent);
            this.context.startActivity(intent);
            return true;
          },
        });
    }
  }
}
