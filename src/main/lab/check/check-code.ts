/** Holds an app's code against the platform: what is newer than its minimum, and what the lab lacks. */
import type { Guard, NewerCall } from '@shared/check-report';
import type { ApiLevels } from './api-levels';
import { AppCode, type AppMethod, type PlatformReference } from './AppCode';
import { entryLevels } from './entry-levels';
import { findLevelTests } from './level-tests';
import { Uses } from './uses';

export interface Platform {
  declared: ApiLevels;
  sdk: ApiLevels | null;
}

interface Finding {
  name: string;
  since: number | undefined;
  /** What the lab lacks: the member, or its whole class. */
  lacking: string | null;
}

interface Site {
  member: string;
  since: number;
  method: AppMethod;
  /** The level that the method's own tests ensure there. */
  tested: number;
}

const dotted = (name: string) => name.replaceAll('/', '.');
const nameOf = ({ owner, signature }: AppMethod) =>
  `${dotted(owner.descriptor.slice(1, -1))}.${signature}`;

function levelIn(levels: ApiLevels | null, owners: string[], member: string | null) {
  let lowest: number | undefined;
  for (const owner of owners) {
    const level = member ? levels?.ofMember(owner, member) : levels?.ofClass(owner);
    if (level !== undefined && level < (lowest ?? Infinity)) lowest = level;
  }
  return lowest;
}

/** Null for what the lab has and every device that takes the app has too, which is nearly all. */
function examine(
  { declared, sdk }: Platform,
  { owners, member }: PlatformReference,
  minSdk: number,
): Finding | null {
  const inLab = levelIn(declared, owners, member);
  const listed = levelIn(sdk, owners, member);
  if (inLab !== undefined && (listed ?? inLab) <= minSdk) return null;
  const having = (levels: ApiLevels | null) =>
    owners.find((owner) => levelIn(levels, [owner], member) !== undefined);
  const owner =
    having(sdk) ??
    having(declared) ??
    owners.find((each) => each !== 'java/lang/Object') ??
    owners[0];
  const name = member ? `${dotted(owner)}.${member}` : dotted(owner);
  const hasClass = declared.ofClass(owner) !== undefined;
  return {
    name,
    since: listed ?? inLab ?? sdk?.ofClass(owner) ?? declared.ofClass(owner),
    lacking: inLab !== undefined ? null : hasClass ? name : dotted(owner),
  };
}

export function checkCode(dexFiles: Uint8Array[], minSdk: number, platform: Platform) {
  const code = new AppCode(dexFiles);
  const uses = new Uses(code);
  const flows = findLevelTests(code, uses);

  function callbackLevel({ owner, signature }: AppMethod): number | undefined {
    let level = Infinity;
    for (const parent of code.platformParents(owner.descriptor)) {
      const since =
        platform.sdk?.ofMember(parent, signature) ?? platform.declared.ofMember(parent, signature);
      level = Math.min(level, since ?? Infinity);
    }
    return level < Infinity ? level : undefined;
  }

  const unsupported = new Set(
    code.extended.filter((name) => platform.declared.ofClass(name) === undefined).map(dotted),
  );
  // Of several uses of a member in one method, the least guarded stands for all.
  const sites = new Map<string, Site>();
  for (const reference of uses.platform) {
    const finding = examine(platform, reference, minSdk);
    if (!finding) continue;
    const { name: member, since, lacking } = finding;
    if (lacking) unsupported.add(lacking);
    if (since === undefined || since <= minSdk) continue;
    for (const { method, pc } of uses.of(reference)) {
      const tested = flows.get(method)?.levels.get(pc) ?? 1;
      const key = `${method.id} ${member}`;
      if (tested < (sites.get(key)?.tested ?? Infinity))
        sites.set(key, { member, since, method, tested });
    }
  }

  const untested = [...sites.values()].filter(({ tested, since }) => tested < since);
  const entries = entryLevels(
    { code, uses, flows, minSdk, callbackLevel },
    new Set(untested.map(({ method }) => method)),
  );
  function guardOf({ since, method, tested }: Site): Guard | null {
    if (tested >= since) return 'test';
    if ((entries.get(method) ?? minSdk) < since) return null;
    return method.role === 'virtual' && (callbackLevel(method) ?? 1) >= since
      ? 'callback'
      : 'callers';
  }
  const calls = [...sites.values()].map((site): NewerCall => {
    const { member, since, method } = site;
    const guard = guardOf(site);
    return { member, since, caller: nameOf(method), guarded: guard !== null, guard };
  });
  const order = (first: NewerCall, second: NewerCall) =>
    Number(first.guarded) - Number(second.guarded) ||
    Number(first.caller > second.caller) - Number(first.caller < second.caller);
  return { newerCalls: calls.sort(order), unsupported: [...unsupported].sort() };
}
