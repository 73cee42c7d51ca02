import type { Context } from '@android/content/Context';
import { childElements, readExtra, readIntent } from '@android/content/intent-xml';
import type { CompiledXmlParser } from '@android/content/res/XmlResourceParser';
import { InflateException } from '@android/view/InflateException';
import { ClassCastException } from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import { asThrowable, classOf, instantiate, loadClass } from '@vm';
import { Preference } from './Preference';
import { PreferenceGroup } from './PreferenceGroup';
import type { PreferenceManager } from './PreferenceManager';
import { PreferenceScreen } from './PreferenceScreen';

const XML_CONSTRUCTOR = '(Landroid/content/Context;Landroid/util/AttributeSet;)V';

function create(context: Context, parser: CompiledXmlParser): Preference {
  const tag = parser.getName() ?? '';
  const name = tag.includes('.') ? tag : `android.preference.${tag}`;
  const place = parser.getPositionDescription();
  let made: object;
  try {
    made = instantiate(loadClass(name), XML_CONSTRUCTOR, context, parser);
  } catch (error) {
    throw new InflateException(
      `${place}: Error inflating class ${tag}`,
      asThrowable<Throwable>(error),
    );
  }

  if (made instanceof Preference) return made;
  throw new ClassCastException(`${name} cannot be cast to android.preference.Preference`);
}

function fill(context: Context, parser: CompiledXmlParser, parent: Preference): void {
  const resources = context.getResources();
  for (const tag of childElements(parser)) {
    if (tag === 'intent') parent.setIntent(readIntent(resources, parser, parser));
    else if (tag === 'extra') readExtra(resources, parser, parent.getExtras());
    else {
      if (!(parent instanceof PreferenceGroup))
        throw new ClassCastException(
          `${classOf(parent).name} cannot be cast to android.preference.PreferenceGroup`,
        );
      const child = create(context, parser);
      parent.addItemFromInflater(child);
      fill(context, parser, child);
    }
  }
}

/** Adds a document's preferences to `root`, or without one to the screen that the document is. */
export function inflatePreferences(
  manager: PreferenceManager,
  context: Context,
  parser: CompiledXmlParser,
  root: PreferenceScreen | null,
): PreferenceScreen {
  parser.seekElement();
  const screen = root ?? create(context, parser);
  if (!(screen instanceof PreferenceScreen))
    throw new ClassCastException(
      `${classOf(screen).name} cannot be cast to android.preference.PreferenceScreen`,
    );
  if (!root) screen.onAttachedToHierarchy(manager);
  fill(context, parser, screen);
  return screen;
}
