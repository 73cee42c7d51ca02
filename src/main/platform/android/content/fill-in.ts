import type { Intent } from './Intent';

const FILL_IN_ACTION = 1;
const FILL_IN_DATA = 2;
const FILL_IN_CATEGORIES = 4;
const FILL_IN_COMPONENT = 8;
const FILL_IN_PACKAGE = 16;

/**
 * Gives `intent` the parts of `other` that it lacks, or that `flags` let be replaced. The result
 * is the `FILL_IN_*` of those that were taken.
 */
export function fillIn(intent: Intent, other: Intent, flags: number): number {
  let taken = 0;
  const takes = (part: number, offered: unknown, present: unknown) => {
    if (offered === null || (present !== null && !(flags & part))) return false;
    taken |= part;
    return true;
  };
  if (takes(FILL_IN_ACTION, other.getAction(), intent.getAction()))
    intent.setAction(other.getAction());
  if (takes(FILL_IN_DATA, other.getData() ?? other.getType(), intent.getData() ?? intent.getType()))
    intent.setDataAndType(other.getData(), other.getType());
  if (takes(FILL_IN_CATEGORIES, other.categories[0] ?? null, intent.categories[0] ?? null))
    intent.categories = other.categories;
  if (takes(FILL_IN_PACKAGE, other.getPackage(), intent.getPackage()))
    intent.setPackage(other.getPackage());
  // A component is taken only where that is allowed, even by an intent that has none.
  if (takes(FILL_IN_COMPONENT, other.getComponent(), intent))
    intent.setComponent(other.getComponent());
  intent.addFlags(other.getFlags());
  const offered = other.getExtras();
  const own = intent.getExtras();
  if (offered && own) offered.putAll(own);
  if (offered) intent.replaceExtras(offered);
  return taken;
}
