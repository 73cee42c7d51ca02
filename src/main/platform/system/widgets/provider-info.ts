/** What an app's manifest and meta-data say of its widgets. */
import type { ManifestComponent } from '@apk/manifest';
import { AppWidgetProviderInfo } from '@android/appwidget/AppWidgetProviderInfo';
import { Category, widgetAction } from '@android/appwidget/widget-service';
import { ComponentName } from '@android/content/ComponentName';
import { NotFoundException } from '@android/content/res/NotFoundException';
import { StyledAttributes } from '@android/content/res/StyledAttributes';
import { writeLog } from '@android/util/logcat';
import { Exception } from '@java/lang/exceptions';
import { appWidgetsExist } from '@rules/home-screen';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { receiverInfoOf } from '../packages/package-infos';

const META_DATA = 'android.appwidget.provider';

function read(owner: InstalledPackage, receiver: ManifestComponent, xml: number) {
  const { resources } = owner;
  const parser = resources.getXml(xml);
  parser.seekElement();
  if (parser.getName() !== 'appwidget-provider')
    throw new NotFoundException('It does not start with <appwidget-provider>');
  const values = new StyledAttributes(resources, resources.newTheme(), parser.element, false);
  const configure = values.string('configure');
  const info = new AppWidgetProviderInfo();
  info.provider = new ComponentName(owner.name, receiver.name);
  info.configure = configure
    ? new ComponentName(owner.name, configure.startsWith('.') ? owner.name + configure : configure)
    : null;
  info.label = owner.labelOf(receiver);
  info.icon = receiverInfoOf(owner, receiver).getIconResource();
  for (const name of ['previewImage', 'initialLayout', 'initialKeyguardLayout'] as const)
    info[name] = values.resourceId(name);
  for (const name of [
    'resizeMode',
    'updatePeriodMillis',
    'widgetFeatures',
    'targetCellWidth',
    'targetCellHeight',
  ] as const)
    info[name] = values.int(name, 0);
  info.minWidth = values.pixelSize('minWidth', 0);
  info.minHeight = values.pixelSize('minHeight', 0);
  info.minResizeWidth = values.pixelSize('minResizeWidth', info.minWidth);
  info.minResizeHeight = values.pixelSize('minResizeHeight', info.minHeight);
  info.autoAdvanceViewId = values.resourceId('autoAdvanceViewId', -1);
  info.widgetCategory = values.int('widgetCategory', Category.HOME_SCREEN);
  return info;
}

export function providersOf(owner: InstalledPackage): AppWidgetProviderInfo[] {
  if (!appWidgetsExist()) return [];
  return owner.manifest.receivers.flatMap((receiver) => {
    const data = receiver.metaData.find(({ name }) => name === META_DATA);
    const updates = receiver.filters.some(({ actions }) =>
      actions.includes(widgetAction('UPDATE')),
    );
    if (data?.kind !== 'resource' || !updates || !owner.isEnabled(receiver)) return [];
    try {
      return read(owner, receiver, data.value);
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      writeLog(
        'W',
        'AppWidgetService',
        `The meta-data of ${receiver.name} is not usable: ${error}`,
      );
      return [];
    }
  });
}
