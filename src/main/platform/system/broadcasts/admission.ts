/** Whether a receiver that matches a broadcast may have it. Each refusal leaves a line in the log. */
import type { Intent } from '@android/content/Intent';
import { writeLog } from '@android/util/logcat';
import {
  implicitBroadcastsSkipManifests,
  implicitBroadcastsSkipPrivateReceivers,
  receiversCanBePrivate,
  stoppedAppsGetNoBroadcasts,
} from '@rules/broadcasts';
import { connectivityNeedsRegisteredReceiver } from '@rules/network';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { holdsPermission } from '../packages/permissions';
import { definitionOf } from '../permissions/definitions';
import { isExemptFromLimits } from './actions';
import { DeclaredReceiver, type Recipient } from './recipients';

const FLAG_INCLUDE_STOPPED_PACKAGES = 0x20;

export interface Attempt {
  intent: Intent;
  /** Null for the system. */
  sender: InstalledPackage | null;
  /** What a receiver's app must hold. */
  permission: string | null;
}

const lacks = (owner: InstalledPackage | null, permission: string | null) =>
  owner !== null && permission !== null && !holdsPermission(owner, permission);

const isImplicit = (intent: Intent) => !intent.getComponent() && intent.getPackage() === null;

function refusalByManifest(
  { intent, permission }: Attempt,
  { owner, name }: DeclaredReceiver,
): string | null {
  if (
    owner.settings.stopped &&
    !intent.hasFlag(FLAG_INCLUDE_STOPPED_PACKAGES) &&
    // The flags filter what an intent resolves to, and a named component needs no resolving.
    !intent.getComponent() &&
    stoppedAppsGetNoBroadcasts.noted()
  )
    return `Package is stopped: not delivering ${intent} to ${name}`;
  if (
    intent.getAction() === 'android.net.conn.CONNECTIVITY_CHANGE' &&
    connectivityNeedsRegisteredReceiver.noted(owner.manifest.targetSdk)
  )
    return `Background execution not allowed: receiving ${intent} to ${name}`;
  const exempt =
    isExemptFromLimits(intent.getAction()) ||
    (permission !== null && definitionOf(permission)?.protection === 'signature');
  if (
    isImplicit(intent) &&
    !exempt &&
    implicitBroadcastsSkipManifests.noted(owner.manifest.targetSdk)
  )
    return `Background execution not allowed: receiving ${intent} to ${name}`;
  return null;
}

function refusal(attempt: Attempt, recipient: Recipient): string | null {
  const { intent, sender, permission } = attempt;
  const { owner, name } = recipient;
  const denial = () => `Permission Denial: broadcasting ${intent} from ${sender?.name} to ${name}`;
  if (lacks(owner, permission))
    return `Permission Denial: receiving ${intent} to ${name} requires ${permission}`;
  if (sender && !recipient.exported) {
    if (sender !== owner) {
      if (!(recipient instanceof DeclaredReceiver)) receiversCanBePrivate.noted();
      return `${denial()}, which is not exported`;
    }
    if (
      isImplicit(intent) &&
      implicitBroadcastsSkipPrivateReceivers.noted(sender.manifest.targetSdk)
    )
      return `${denial()}, which is not exported, with an intent that names no package`;
  }
  if (sender !== owner && lacks(sender, recipient.permission))
    return `${denial()} requires ${recipient.permission}`;
  return recipient instanceof DeclaredReceiver ? refusalByManifest(attempt, recipient) : null;
}

export function admits(attempt: Attempt, recipient: Recipient): boolean {
  const reason = refusal(attempt, recipient);
  if (reason) writeLog('W', 'BroadcastQueue', reason);
  return reason === null;
}
