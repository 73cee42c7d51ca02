/** Which user runs, and where each user's files are. Only one user has processes at a time. */
export const OWNER = 0;

export const activeUser = { id: OWNER };

/** The folder of the private folders of a user's apps. */
export const appDataOf = (user = activeUser.id) =>
  user === OWNER ? '/data/data' : `/data/user/${user}`;

export const sharedStorageOf = (user = activeUser.id) => `/storage/emulated/${user}`;

/** The folder of what the system keeps for a user. */
export const systemDataOf = (user = activeUser.id) =>
  user === OWNER ? '/data/system' : `/data/system/users/${user}`;

/** What the system keeps about one app for one user. Each goes when the app is uninstalled. */
export const APP_RECORDS = ['packages', 'keystore', 'accounts', 'restrictions'] as const;

export const appRecordPath = (
  kind: (typeof APP_RECORDS)[number],
  packageName: string,
  user = activeUser.id,
) => `${systemDataOf(user)}/${kind}/${packageName}.json`;

/** State that each user has its own of. A removed user's id is never given out again. */
export function userLocal<T>(create: () => T): () => T {
  const values = new Map<number, T>();
  return () => {
    if (!values.has(activeUser.id)) values.set(activeUser.id, create());
    return values.get(activeUser.id) as T;
  };
}
