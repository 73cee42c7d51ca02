/** Holds an app's code against the platform: what is newer than its minimum, and what the lab lacks. */
import type { Guard, NewerCall } from '@shared/check-report';
import { lowest, type ApiLevels } from './api-levels';
import { AppCode, type AppMethod, type PlatformReference } from './AppCode';
import { entryLevels } from './entry-levels';
import { findLevelTests } from './level-tests';
import { usesIn } from './uses';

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

const dotted = (name: string) => name.replaceAll('/', '.');
const nameOf = ({ owner, signature }: AppMethod) =>
  `${dotted(owner.descriptor.slice(1, -1))}.${signature}`;

function levelIn(levels: ApiLevels | null, { owners, member }: PlatformReference) {
  return lowest(
    owners.map((owner) => (member ? levels?.ofMember(owner, member) : levels?.ofClass(owner))),
  );
}

function examine({ declared, sdk }: Platform, reference: PlatformReference): Finding {
  const { owners, member } = reference;
  const having = (levels: ApiLevels | null) =>
    owners.find((owner) => levelIn(levels, { ...reference, owners: [owner] }) !== undefined);
  const owner =
    having(sdk) ??
    having(declared) ??
    owners.find((each) => each !== 'java/lang/Object') ??
    owners[0];
  const name = member ? `${dotted(owner)}.${member}` : dotted(owner);
  const inLab = levelIn(declared, reference);
  const hasClass = declared.ofClass(owner) !== undefined;
  return {
    name,
    since: levelIn(sdk, reference) ?? inLab ?? sdk?.ofClass(owner) ?? declared.ofClass(owner),
    lacking: inLab !== undefined ? null : hasClass ? name : dotted(owner),
  };
}

export function checkCode(dexFiles: Uint8Array[], minSdk: number, platform: Platform) {
  const code = new AppCode(dexFiles);
  const uses = code.methods.map((method) => usesIn(code, method));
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
  const entries = entryLevels({ code, uses, flows, callbackLevel });

  const unsupported = new Set<string>();
  for (const descriptor of code.classes.keys()) {
    for (const parent of code.platformParents(descriptor))
      if (platform.declared.ofClass(parent) === undefined) unsupported.add(dotted(parent));
  }

  const findings = new Map<PlatformReference, Finding>();
  const calls = new Map<string, NewerCall>();
  for (const method of code.methods) {
    for (const { pc, target } of uses[method.id]) {
      if (target.kind !== 'platform') continue;
      let finding = findings.get(target);
      if (!finding) {
        findings.set(target, (finding = examine(platform, target)));
        if (finding.lacking) unsupported.add(finding.lacking);
      }
      const { name: member, since } = finding;
      if (since === undefined || since <= minSdk) continue;
      const tested = flows.get(method)?.levels.get(pc) ?? 1;
      const reachedFrom = Math.max(minSdk, tested, entries[method.id]);
      let guard: Guard | null = null;
      if (tested >= since) guard = 'test';
      else if (reachedFrom >= since)
        guard =
          method.role === 'virtual' && (callbackLevel(method) ?? 1) >= since
            ? 'callback'
            : 'callers';
      // Of several uses in one method, the least guarded stands for all.
      const key = `${method.id} ${member}`;
      if (reachedFrom < (calls.get(key)?.reachedFrom ?? Infinity))
        calls.set(key, {
          member,
          since,
          caller: nameOf(method),
          guarded: guard !== null,
          guard,
          reachedFrom,
        });
    }
  }
  const order = (first: NewerCall, second: NewerCall) =>
    Number(first.guarded) - Number(second.guarded) ||
    Number(first.caller > second.caller) - Number(first.caller < second.caller);
  return { newerCalls: [...calls.values()].sort(order), unsupported: [...unsupported].sort() };
}
