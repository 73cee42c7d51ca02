/** Choosing a widget, and adding it to the home screen or the lock screen. */
import type { AlertDialog } from '@android/app/AlertDialog';
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { AppWidgetProviderInfo } from '@android/appwidget/AppWidgetProviderInfo';
import {
  Category,
  widgetAction,
  WidgetExtra,
  WidgetOption,
} from '@android/appwidget/widget-service';
import type { Context } from '@android/content/Context';
import { Intent } from '@android/content/Intent';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Bundle } from '@android/os/Bundle';
import { writeLog } from '@android/util/logcat';
import { ImageView } from '@android/widget/ImageView';
import { ScrollView } from '@android/widget/ScrollView';
import { widgetsHaveCategories } from '@rules/home-screen';
import type { System } from '../../System';
import {
  column,
  MATCH_PARENT,
  padded,
  pressable,
  row,
  sized,
  stretched,
  words,
  WRAP_CONTENT,
} from '../layout';
import { densityOf } from '../look';
import { COLUMNS, firstFree, sizeFor } from './grid';

const RESULT_OK = -1;

/** Whatever is wrong with an app's picture, the picker has to carry on. */
function pictureOf(context: Context, info: AppWidgetProviderInfo): Drawable | null {
  try {
    return info.loadPreviewImage(context, 0) ?? info.loadIcon(context, 0);
  } catch (error) {
    writeLog('W', 'Launcher', `The preview of ${info} cannot be shown: ${String(error)}`);
    return null;
  }
}

export function pickerDialog(
  outer: Context,
  providers: AppWidgetProviderInfo[],
  chosen: (info: AppWidgetProviderInfo) => void,
): AlertDialog {
  const builder = new AlertDialogBuilder().initAlertDialogBuilder(outer);
  const context = builder.getContext();
  const ink = (name: string) => styledAttributes(context, null).color(name, -1);
  const entries = providers.map((info) => {
    const picture = sized(new ImageView().initImageView(context), 72, 48);
    picture.setImageDrawable(pictureOf(context, info));
    const { width, height } = sizeFor(info, densityOf(picture));
    const names = column(
      context,
      words(context, info.label, 17, ink('textColorPrimary')),
      words(context, `${width} × ${height}`, 13, ink('textColorSecondary')),
    );
    const entry = pressable(row(context, picture, stretched(padded(names, 12, 0))), () => {
      chosen(info);
      dialog.dismiss();
    });
    return sized(padded(entry, 16, 8), MATCH_PARENT, WRAP_CONTENT);
  });
  const list = new ScrollView().initScrollView(context);
  list.addView(column(context, ...entries));
  const dialog = builder.setTitle('Choose widget').setView(list).create();
  return dialog;
}

/** Each of the system's two hosts has its category as its id. */
export function addWidget(system: System, category: number, info: AppWidgetProviderInfo): void {
  const { widgets, activities, packages, screen, ui } = system;
  const id = widgets.allocate(category);
  const options = new Bundle();
  if (widgetsHaveCategories()) options.putInt(WidgetOption.CATEGORY, category);
  const finish = (isWanted: boolean) => {
    if (!isWanted) return widgets.delete(id);
    const size = sizeFor(info, screen.dpi / 160);
    const taken = widgets
      .hostedBy(category, 'android')
      .flatMap((each) => widgets.placeOf(each) ?? []);
    widgets.put(
      id,
      firstFree(category === Category.KEYGUARD ? { ...size, width: COLUMNS } : size, taken),
    );
    ui.screenChanged();
  };
  if (!info.provider || !widgets.bind(id, info.provider, options)) return finish(false);
  if (!info.configure) return finish(true);
  const intent = new Intent(widgetAction('CONFIGURE'))
    .setComponent(info.configure)
    .setFlags(Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_MULTIPLE_TASK)
    .putIntExtra(WidgetExtra.ID, id);
  const match = packages.resolve('activities', intent).at(0);
  if (!match) {
    ui.toast(
      `${info.label} needs the activity ${info.configure.getClassName()}, which its app lacks`,
    );
    return finish(false);
  }
  if (category === Category.KEYGUARD) system.power.keyguard.unlock();
  const { owner, component: declared } = match;
  const record = activities.launch({ owner, declared, intent, source: null, request: null });
  record.onFinish = (resultCode) => ui.withContext(() => finish(resultCode === RESULT_OK));
}
