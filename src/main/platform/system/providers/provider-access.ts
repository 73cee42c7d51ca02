/** Who may read and write a provider: its owner, holders of its permissions, and holders of grants. */
import { matchesPattern } from '@android/content/filter-matching';
import { permissionService } from '@android/content/permission-checks';
import type { Uri } from '@android/net/Uri';
import { processIdentity } from '@android/os/Process';
import type { ManifestProvider } from '@apk/manifest';
import { SecurityException } from '@java/lang/exceptions';
import type { AppProcess } from '../app/AppProcess';

type Use = 'read' | 'write';
export type Guarded = { uid: number } & Pick<
  ManifestProvider,
  'name' | 'authorities' | 'exported' | 'readPermission' | 'writePermission' | 'pathPermissions'
>;

const GRANT_FLAGS = { read: 1, write: 2 };

const uidOf = (caller: AppProcess) => processIdentity(caller.process).uid;
const describe = (caller: AppProcess) => `pid=${caller.process.pid}, uid=${uidOf(caller)}`;
const isTrusted = (caller: AppProcess, provider: Guarded) =>
  !caller.owner || uidOf(caller) === provider.uid;
const holds = (caller: AppProcess, permission: string | null) =>
  permission !== null && permissionService().uidHolds(uidOf(caller), permission);

/** Refuses a caller that could use no part of the provider. */
export function checkOpening(caller: AppProcess, provider: Guarded): void {
  const { name, exported, authorities, readPermission, writePermission, pathPermissions } =
    provider;
  if (isTrusted(caller, provider) || caller.system.uriGrants.holdsAny(uidOf(caller), authorities))
    return;
  const permissions = [provider, ...pathPermissions].flatMap((each) => [
    each.readPermission,
    each.writePermission,
  ]);
  if (
    exported &&
    (!readPermission || !writePermission || permissions.some((each) => holds(caller, each)))
  )
    return;
  const reason = exported
    ? `requires ${readPermission} or ${writePermission}`
    : `that is not exported from uid ${provider.uid}`;
  throw new SecurityException(
    `Permission Denial: opening provider ${name} from ${caller.process.name} (${describe(caller)}) ${reason}`,
  );
}

export function checkUse(caller: AppProcess, provider: Guarded, uri: Uri, use: Use): void {
  if (isTrusted(caller, provider)) return;
  const key = `${use}Permission` as const;
  const ofPath = provider.pathPermissions.filter(({ paths }) =>
    paths.some((each) => matchesPattern(each, uri.getPath() ?? '')),
  );
  const needed = [provider, ...ofPath].flatMap((each) => each[key] ?? []);
  if (provider.exported && (needed.length === 0 || needed.some((each) => holds(caller, each))))
    return;
  if (caller.system.uriGrants.holds(uidOf(caller), uri, GRANT_FLAGS[use])) return;
  const remedy = provider.exported ? needed.at(-1) : 'the provider be exported';
  throw new SecurityException(
    `Permission Denial: ${use === 'read' ? 'reading' : 'writing'} ${provider.name} uri ${uri} from ${describe(caller)} requires ${remedy}, or grantUriPermission()`,
  );
}
