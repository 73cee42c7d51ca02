/** The device's own providers. They run on their caller's thread, with the system's rights. */
import type { ContentProvider } from '@android/content/ContentProvider';
import { ProviderInfo } from '@android/content/pm/component-infos';
import type { ProviderLink } from '@android/content/provider-link';
import { callLogGuardedApart } from '@rules/data';
import type { AppProcess } from '../app/AppProcess';
import type { System } from '../System';
import { checkOpening, checkUse, type Guarded } from './provider-access';
import { CalendarProvider } from './stock/CalendarProvider';
import { CallLogProvider } from './stock/CallLogProvider';
import { ContactsProvider } from './stock/ContactsProvider';
import { DownloadsProvider } from './stock/DownloadsProvider';
import { TableProvider } from './stock/TableProvider';
import { MediaProvider } from './stock/MediaProvider';
import { SettingsProvider } from './stock/SettingsProvider';
import { userLocal } from '@java/io/storage/user-paths';

interface Stock {
  name: string;
  authorities: string[];
  /** What follows `READ_` and `WRITE_` in its permissions. Without it, the provider checks each call. */
  guard?: () => string;
  create(system: System): ContentProvider;
}

const SYSTEM_UID = 1000;

const STOCK: Stock[] = [
  {
    name: 'contacts.ContactsProvider2',
    authorities: ['contacts', 'com.android.contacts'],
    guard: () => 'CONTACTS',
    create: () => new ContactsProvider(),
  },
  {
    name: 'contacts.CallLogProvider',
    authorities: ['call_log'],
    guard: () => (callLogGuardedApart() ? 'CALL_LOG' : 'CONTACTS'),
    create: () => new CallLogProvider(),
  },
  {
    name: 'calendar.CalendarProvider2',
    authorities: ['com.android.calendar'],
    guard: () => 'CALENDAR',
    create: () => new CalendarProvider(),
  },
  { name: 'media.MediaProvider', authorities: ['media'], create: () => new MediaProvider() },
  {
    name: 'downloads.DownloadProvider',
    authorities: ['downloads'],
    create: ({ downloads }) => new DownloadsProvider(downloads),
  },
  {
    name: 'settings.SettingsProvider',
    authorities: ['settings'],
    create: () => new SettingsProvider(),
  },
];

const instances = userLocal(() => new Map<Stock, ContentProvider>());

function instanceOf(system: System, stock: Stock): ContentProvider {
  const instance = instances().get(stock) ?? stock.create(system);
  instances().set(stock, instance);
  return instance;
}

const find = (authority: string | null) =>
  STOCK.find(({ authorities }) => authorities.includes(authority ?? ''));

function guardedAs({ name, authorities, guard }: Stock): Guarded {
  const permission = (use: string) => (guard ? `android.permission.${use}_${guard()}` : null);
  return {
    name: `com.android.providers.${name}`,
    uid: SYSTEM_UID,
    authorities,
    exported: true,
    readPermission: permission('READ'),
    writePermission: permission('WRITE'),
    pathPermissions: [],
  };
}

export function stockLink(
  caller: AppProcess,
  authority: string | null,
  unchecked: boolean,
): ProviderLink | null {
  const stock = find(authority);
  if (!stock) return null;
  const guarded = guardedAs(stock);
  if (!unchecked) checkOpening(caller, guarded);
  return {
    local: null,
    remote: false,
    check: (uri, use) => checkUse(caller, guarded, uri, use),
    run: (job) => job(instanceOf(caller.system, stock)),
  };
}

/** As when the user clears a provider's storage. */
export function eraseStock(system: System, authority: string): void {
  const stock = find(authority);
  const provider = stock && instanceOf(system, stock);
  if (provider instanceof TableProvider) provider.erase();
}

export function stockInfo(authority: string): ProviderInfo | null {
  const stock = find(authority);
  if (!stock) return null;
  const { name, exported, readPermission, writePermission } = guardedAs(stock);
  const packageName = name.slice(0, name.lastIndexOf('.'));
  return Object.assign(new ProviderInfo(), {
    name,
    packageName,
    authority: stock.authorities.join(';'),
    exported,
    readPermission,
    writePermission,
  });
}
