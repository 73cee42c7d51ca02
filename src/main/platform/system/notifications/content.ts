/** What a notification says, read once on its app's thread so that the shade runs no app code. */
import { Extra, type Notification } from '@android/app/Notification';
import { Bitmap } from '@android/graphics/Bitmap';
import { Icon } from '@android/graphics/drawable/Icon';
import { Bundle } from '@android/os/Bundle';
import { transportedText } from '@android/widget/text/transported-text';
import { CharSequence } from '@java/lang/CharSequence';

type Text = CharSequence | null;

export interface Content {
  smallIcon: Icon | null;
  largeIcon: Icon | null;
  title: Text;
  text: Text;
  /** The lesser texts beside the time. */
  notes: CharSequence[];
  time: 'none' | 'clock' | 'stopwatch' | 'countdown';
  progress: { value: number; max: number; endless: boolean } | null;
  /** Whether a layout of the app's own goes inside the usual frame. */
  decorated: boolean;
  expanded: {
    title: Text;
    text: Text;
    lines: Text[];
    picture: Icon | null;
    largeIcon: Icon | null;
  } | null;
}

function iconOf(value: unknown): Icon | null {
  if (value instanceof Bitmap) return Icon.createWithBitmap(value).copy();
  return value instanceof Icon ? value.copy() : null;
}

const textOf = (value: unknown) => (CharSequence.is(value) ? transportedText(value) : null);

export function contentOf(notification: Notification, packageName: string): Content {
  const extras = notification.extras ?? new Bundle();
  const text = (key: string) => textOf(extras.get(key));
  const { icon, smallIcon, when, actions, bigContentView } = notification;
  const largeIcon = iconOf(notification.getLargeIcon());
  const max = extras.getInt(Extra.PROGRESS_MAX, 0);
  const endless = extras.getBoolean(Extra.PROGRESS_INDETERMINATE, false);
  const running = extras.getBoolean(Extra.CHRONOMETER_COUNT_DOWN, false)
    ? 'countdown'
    : 'stopwatch';
  const still = when !== 0n && extras.getBoolean(Extra.SHOW_WHEN, true) ? 'clock' : 'none';
  const lines = extras.get(Extra.TEXT_LINES);
  const template = extras.get(Extra.TEMPLATE);
  const expanded = {
    title: text(Extra.TITLE_BIG) ?? text(Extra.TITLE),
    text: Array.isArray(lines) ? null : (text(Extra.BIG_TEXT) ?? text(Extra.TEXT)),
    lines: Array.isArray(lines) ? lines.map(textOf) : [],
    picture: iconOf(extras.get(Extra.PICTURE)),
    largeIcon: extras.containsKey(Extra.LARGE_ICON_BIG)
      ? iconOf(extras.get(Extra.LARGE_ICON_BIG))
      : largeIcon,
  };
  return {
    smallIcon:
      iconOf(smallIcon) ?? (icon === 0 ? null : Icon.createWithResource(packageName, icon)),
    largeIcon,
    title: text(Extra.TITLE),
    text: text(Extra.TEXT),
    notes: [text(Extra.SUB_TEXT) ?? text(Extra.SUMMARY_TEXT), text(Extra.INFO_TEXT)].filter(
      (each) => each !== null,
    ),
    time: extras.getBoolean(Extra.SHOW_CHRONOMETER, false) ? running : still,
    progress: max > 0 || endless ? { value: extras.getInt(Extra.PROGRESS, 0), max, endless } : null,
    decorated: template === 'android.app.Notification$DecoratedCustomViewStyle',
    expanded: template || actions || bigContentView ? expanded : null,
  };
}
