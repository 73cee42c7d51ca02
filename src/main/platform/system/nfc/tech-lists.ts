import { writeLog } from '@android/util/logcat';
import type { ManifestComponent } from '@apk/manifest';
import { asThrowable } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';

/** The `<tech-list>`s in the XML resource that an activity's meta-data of that name points to. */
export function techListsOf(
  owner: InstalledPackage,
  activity: ManifestComponent,
  name: string,
): string[][] {
  const entry = activity.metaData.find((each) => each.name === name);
  if (entry?.kind !== 'resource') return [];
  try {
    const { events } = owner.resources.getXml(entry.value).document;
    const lists = events.filter(
      ({ kind, element }) => kind === 'start' && element.name === 'tech-list',
    );
    return lists
      .map((list) =>
        events.flatMap(({ kind, element, text }) =>
          kind === 'text' && list.element.children.includes(element) ? text?.trim() || [] : [],
        ),
      )
      .filter((list) => list.length > 0);
  } catch (error) {
    writeLog(
      'W',
      'NfcDispatcher',
      `The tech lists of ${activity.name} cannot be read: ${String(asThrowable(error))}`,
    );
    return [];
  }
}
