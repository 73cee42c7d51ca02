/** The device's users, and what the owner has set for each. */
import type { Manifest } from '@apk/manifest';
import { readJson, writeJson } from '@java/io/storage/json-files';
import { activeUser, OWNER } from '@java/io/storage/user-paths';
import type { UserKind, UserRestriction } from '@shared/user-protocol';

const PATH = '/data/system/users.json';
const FIRST_ADDED = 10;

/** A uid is a user's id times this, plus the app's own number. */
export const UIDS_PER_USER = 100_000;

export interface UserRecord {
  readonly id: number;
  readonly name: string;
  readonly kind: UserKind;
  readonly created: number;
  restrictions: UserRestriction[];
  /** The packages that it has or lacks against its kind's rule: a profile has none, and a user all. */
  exceptions: string[];
}

interface Records {
  nextId: number;
  users: UserRecord[];
}

let records: Records | null = null;

/** What can be added on this device. The system fills it at boot. */
export const addableUsers = { kinds: [] as UserKind[] };

export function userRecords(): Records {
  return (records ??= readJson<Records>(PATH) ?? {
    nextId: FIRST_ADDED,
    users: [
      { id: OWNER, name: 'Owner', kind: 'full', created: 0, restrictions: [], exceptions: [] },
    ],
  });
}

export const saveUserRecords = () => writeJson(PATH, userRecords());

export const findUser = (id: number) => userRecords().users.find((user) => user.id === id);

export const currentUser = () => findUser(activeUser.id) as UserRecord;

export const isRestricted = (restriction: string) =>
  currentUser().restrictions.some((each) => each === restriction);

/** An app that needs an account, and does not offer to share the owner's, stays out of profiles. */
export function refusesProfiles({ application }: Manifest): boolean {
  return application.requiredAccountType !== null && application.restrictedAccountType === null;
}

export function hasApp({ kind, exceptions }: UserRecord, manifest: Manifest): boolean {
  const isException = exceptions.includes(manifest.package);
  return kind === 'full' ? !isException : isException && !refusesProfiles(manifest);
}
