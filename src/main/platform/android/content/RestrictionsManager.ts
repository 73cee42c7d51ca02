import { api, java, JavaObject } from '@vm';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { listOf } from '@java/util/ArrayList';
import { elementsOf } from '@java/util/Iterator';
import type { List } from '@java/util/List';
import { restrictionsOf } from '../os/app-restrictions';
import type { Bundle } from '../os/Bundle';
import type { Context } from './Context';
import { NameNotFoundException } from './exceptions';
import { PackageManager } from './pm/PackageManager';
import type { Resources } from './res/Resources';
import { bundleOfEntries, EntryType, RestrictionEntry } from './RestrictionEntry';
import { registerSystemService } from './system-services';

const META_DATA = 'android.content.APP_RESTRICTIONS';
const ANDROID = 'http://schemas.android.com/apk/res/android';
const [END_DOCUMENT, START_TAG, END_TAG] = [1, 2, 3];

type Parser = ReturnType<Resources['getXml']>;

/** Reads a `<restriction>`, up to its end. */
function readEntry(parser: Parser, resources: Resources): RestrictionEntry {
  const id = (name: string) => parser.getAttributeResourceValue(ANDROID, name, 0);
  const text = (name: string) =>
    id(name) ? resources.getString(id(name)) : parser.getAttributeValue(ANDROID, name);
  const texts = (name: string) =>
    id(name) ? (resources.getStringArray(id(name)) as string[]) : null;
  const type = parser.getAttributeIntValue(ANDROID, 'restrictionType', EntryType.NULL);
  const entry = new RestrictionEntry().initRestrictionEntry(type, text('key'));
  const fallback = id('defaultValue');
  entry.setTitle(text('title'));
  entry.setDescription(text('description'));
  entry.setChoiceEntries(texts('entries'));
  entry.setChoiceValues(texts('entryValues'));
  if (type === EntryType.MULTI_SELECT) entry.setAllSelectedStrings(texts('defaultValue'));
  else if (type === EntryType.BOOLEAN)
    entry.setSelectedState(
      fallback
        ? resources.getBoolean(fallback)
        : parser.getAttributeBooleanValue(ANDROID, 'defaultValue', false),
    );
  else if (type === EntryType.INTEGER)
    entry.setIntValue(
      fallback
        ? resources.getInteger(fallback)
        : parser.getAttributeIntValue(ANDROID, 'defaultValue', 0),
    );
  else entry.setSelectedString(text('defaultValue'));
  const children = readEntries(parser, resources);
  if (type >= EntryType.BUNDLE) entry.setRestrictions(children);
  return entry;
}

function readEntries(parser: Parser, resources: Resources): RestrictionEntry[] {
  const entries = [];
  for (
    let event = parser.next();
    event !== END_TAG && event !== END_DOCUMENT;
    event = parser.next()
  )
    if (event === START_TAG) entries.push(readEntry(parser, resources));
  return entries;
}

/** A device has no administrator, and so no restrictions provider. */
@java('android.content.RestrictionsManager', { since: 21 })
export class RestrictionsManager extends JavaObject {
  constructor(private readonly context: Context) {
    super();
  }

  @api('(Ljava/util/List;)Landroid/os/Bundle;', { since: 23 }) static convertRestrictionsToBundle(
    entries: List<RestrictionEntry>,
  ): Bundle {
    return bundleOfEntries(elementsOf(entries));
  }

  @api('()Landroid/os/Bundle;') getApplicationRestrictions(): Bundle {
    return restrictionsOf(
      this.context.getApplicationContext()?.getPackageName() ?? this.context.getPackageName(),
    );
  }

  @api('(Ljava/lang/String;)Ljava/util/List;') getManifestRestrictions(
    packageName: string,
  ): List<RestrictionEntry> | null {
    const packages = this.context.getPackageManager();
    try {
      const info = packages.getApplicationInfo(packageName, PackageManager.GET_META_DATA);
      const id = info.metaData?.getInt(META_DATA);
      if (!id) return null;
      const resources = packages.getResourcesForApplication(info);
      const parser = resources.getXml(id);
      parser.seekElement();
      return listOf(readEntries(parser, resources));
    } catch (error) {
      if (!(error instanceof NameNotFoundException)) throw error;
      throw new IllegalArgumentException(`No such package ${packageName}`);
    }
  }

  @api('()Z') hasRestrictionsProvider(): boolean {
    return false;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/os/PersistableBundle;)V')
  @api('createLocalApprovalIntent()Landroid/content/Intent;')
  requestPermission(): never {
    throw new IllegalStateException(
      'Cannot request permission without a restrictions provider registered',
    );
  }
}

registerSystemService('restrictions', {
  className: 'android.content.RestrictionsManager',
  since: 21,
  create: (context) => new RestrictionsManager(context),
});
