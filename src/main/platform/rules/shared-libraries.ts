/** Which of the libraries that a manifest can ask for are sure to be missing from a device. */

/** Android's own, and Google's, which come and go with the kind of device and its maker. */
const MAY_BE_PRESENT = /^(android|androidx|javax|com\.android|com\.google\.android)\./;

const ADDED_AT: Record<string, number | undefined> = {
  'org.apache.http.legacy': 23,
  'android.test.base': 28,
};

export function lacksLibrary(name: string, level: number): boolean {
  const since = Object.hasOwn(ADDED_AT, name) ? ADDED_AT[name] : undefined;
  return since === undefined ? !MAY_BE_PRESENT.test(name) : level < since;
}
