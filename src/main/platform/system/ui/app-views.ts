/** Views that stand for an installed app, in the launcher and among the recent apps. */
import type { ManifestActivity } from '@apk/manifest';
import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { TruncateAt } from '@android/text/TruncateAt';
import { OnClickListener } from '@android/view/listeners';
import { TextView } from '@android/widget/TextView';
import { Log } from '@android/util/Log';
import { java, JavaObject } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { activityInfoOf } from '../packages/package-infos';
import { densityOf, WHITE } from './look';
import type { PackageItemInfo } from '@android/content/pm/PackageItemInfo';

@java('com.android.launcher.Click', { hidden: true, implements: [OnClickListener] })
export class Click extends JavaObject implements OnClickListener {
  constructor(private readonly action: () => void) {
    super();
  }

  onClick(): void {
    this.action();
  }
}

/** Whatever is wrong with an app's icon, the launcher has to carry on. */
export function iconOf(context: Context, item: PackageItemInfo): Drawable {
  const packages = context.getPackageManager();
  try {
    return item.loadIcon(packages);
  } catch (error) {
    Log.w('Launcher', `The icon of ${item.packageName} cannot be shown: ${String(error)}`);
    return packages.getDefaultActivityIcon();
  }
}

export function label(context: Context, text: string, size: number): TextView {
  const view = new TextView().initTextView(context);
  view.setText(text);
  view.setTextSize(size);
  view.setTextColor(WHITE);
  view.setShadowLayer(2 * densityOf(view), 0, densityOf(view), 0x99000000 | 0);
  return view;
}

export function appButton(
  context: Context,
  owner: InstalledPackage,
  activity: ManifestActivity,
  iconAt: 'top' | 'left',
  open: () => void,
): TextView {
  const view = label(context, owner.labelOf(activity), iconAt === 'top' ? 12 : 18);
  const dp = (size: number) => Math.round(size * densityOf(view));
  const icon = iconOf(context, activityInfoOf(owner, activity));
  icon.setBounds(0, 0, dp(48), dp(48));
  view.setCompoundDrawables(
    iconAt === 'left' ? icon : null,
    iconAt === 'top' ? icon : null,
    null,
    null,
  );
  view.setCompoundDrawablePadding(dp(iconAt === 'top' ? 6 : 16));
  view.setPadding(dp(4), dp(10), dp(4), dp(10));
  view.setMaxLines(2);
  view.setEllipsize(TruncateAt.END);
  view.setFocusable(true);
  view.setBackground(styledAttributes(context, null).drawable('selectableItemBackground'));
  view.setOnClickListener(new Click(open));
  return view;
}
