import { matchesPattern } from '@android/content/filter-matching';
import type { Intent } from '@android/content/Intent';
import type { Uri } from '@android/net/Uri';
import { SecurityException } from '@java/lang/exceptions';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';

const READ = 1;
const WRITE = 2;
const PREFIX = 0x80;

export interface UriGrant {
  readonly holder: InstalledPackage;
  readonly uri: string;
  readonly prefix: boolean;
  modes: number;
}

const within = (uri: string, base: string) =>
  uri === base || uri.startsWith(base.endsWith('/') ? base : `${base}/`);

/** The access to providers' URIs that apps have lent to one another. */
export class UriGrants {
  private readonly grants = new Set<UriGrant>();

  constructor(private readonly system: System) {}

  /** Grants what an intent's flags ask for its data. */
  grantFor(intent: Intent, from: InstalledPackage | null, to: InstalledPackage): UriGrant | null {
    const uri = intent.getData();
    return uri && this.grant(uri, intent.getFlags(), from, to);
  }

  /** Null where there is nothing to grant. It throws where `from` may not grant it. */
  grant(
    uri: Uri,
    flags: number,
    from: InstalledPackage | null,
    holder: InstalledPackage,
  ): UriGrant | null {
    const modes = flags & (READ | WRITE);
    const found = modes === 0 ? undefined : this.providerOf(uri);
    if (!found || this.hasGeneralAccess(holder, uri, modes)) return null;
    const { owner, provider } = found;
    const path = uri.getPath() ?? '';
    if (
      !provider.grantUriPermissions &&
      !provider.grantedPaths.some((each) => matchesPattern(each, path))
    ) {
      throw new SecurityException(
        `Provider ${owner.name}/${provider.name} does not allow granting of Uri permissions (uri ${uri})`,
      );
    }
    if (
      from &&
      !this.hasGeneralAccess(from, uri, modes) &&
      !this.holds(from.settings.uid, uri, modes)
    )
      throw new SecurityException(
        `Uid ${from.settings.uid} does not have permission to uri ${uri}`,
      );
    const grant = { holder, uri: uri.toString(), prefix: (flags & PREFIX) !== 0, modes };
    this.grants.add(grant);
    return grant;
  }

  release(grant: UriGrant): void {
    this.grants.delete(grant);
  }

  /** An app without access of its own to the provider can give up only what it holds. */
  revoke(uri: Uri, modes: number, caller: InstalledPackage | null, from: string | null): void {
    const general = !caller || this.hasGeneralAccess(caller, uri, modes);
    for (const grant of this.grants) {
      if (!within(grant.uri, uri.toString()) || (from !== null && grant.holder.name !== from))
        continue;
      if (general || grant.holder === caller) grant.modes &= ~modes;
      if (grant.modes === 0) this.release(grant);
    }
  }

  /** Only grants count, as in `Context.checkUriPermission`. */
  holds(uid: number, uri: Uri, modes: number): boolean {
    const text = uri.toString();
    let held = 0;
    for (const { holder, prefix, uri: granted, modes: given } of this.grants) {
      if (holder.settings.uid !== uid || this.system.packages.find(holder.name) !== holder)
        continue;
      if (prefix ? within(text, granted) : text === granted) held |= given;
    }
    return held !== 0 && (modes & (READ | WRITE) & ~held) === 0;
  }

  holdsAny(uid: number, authorities: string[]): boolean {
    return [...this.grants].some(
      ({ holder, uri }) =>
        holder.settings.uid === uid && authorities.some((each) => within(uri, `content://${each}`)),
    );
  }

  private hasGeneralAccess(app: InstalledPackage, uri: Uri, modes: number): boolean {
    const found = this.providerOf(uri);
    if (!found) return false;
    if (found.owner.settings.uid === app.settings.uid) return true;
    const { exported, readPermission, writePermission } = found.provider;
    const allows = (mode: number, permission: string | null) =>
      !(modes & mode) || permission === null || holdsPermission(app, permission);
    return exported && allows(READ, readPermission) && allows(WRITE, writePermission);
  }

  private providerOf(uri: Uri) {
    if (uri.getScheme() !== 'content') return undefined;
    return this.system.packages.all
      .flatMap((owner) => owner.manifest.providers.map((provider) => ({ owner, provider })))
      .find(({ provider }) => provider.authorities.includes(uri.getAuthority() ?? ''));
  }
}
