import type { ResultRequest } from '@android/app/ActivityHost';
import { writeLog } from '@android/util/logcat';
import {
  appsAskToNotify,
  backgroundLocationIsAskedAlone,
  fineLocationIsAskedWithCoarse,
  mediaPermissionsReplaceStorage,
  onlyAskedPermissionsAreGranted,
  permissionsAreAskedAtRunTime,
  permissionsCanBeOneTime,
  secondDenialIsFinal,
} from '@rules/permissions';
import { notificationsNeedPermission } from '@rules/notifications';
import type { ActivityRecord } from '../activities/ActivityRecord';
import type { InstalledPackage } from '../packages/InstalledPackage';
import {
  askedPermissions,
  holdsPermission,
  isUsersChoice,
  POST_NOTIFICATIONS,
} from '../packages/permissions';
import type { System } from '../System';
import { definitionOf, GROUPS, permissionNamed } from './definitions';
import { permissionDialog, type Choice, type Question } from './permission-dialog';

const FINE = permissionNamed('ACCESS_FINE_LOCATION');
const COARSE = permissionNamed('ACCESS_COARSE_LOCATION');
const BACKGROUND = permissionNamed('ACCESS_BACKGROUND_LOCATION');
const OLD_STORAGE = ['READ_EXTERNAL_STORAGE', 'WRITE_EXTERNAL_STORAGE'].map(permissionNamed);
const ONE_TIME_GROUPS = ['LOCATION', 'CAMERA', 'MICROPHONE'];

const groupOf = (permission: string) => definitionOf(permission)?.group ?? null;
const answerTo = (owner: InstalledPackage, name: string) => owner.settings.permissions?.[name];

/** Whether Android throws the whole request away. */
function isMalformed(owner: InstalledPackage, names: string[]): boolean {
  const { targetSdk } = owner.manifest;
  return (
    (names.includes(BACKGROUND) &&
      names.length > 1 &&
      backgroundLocationIsAskedAlone.noted(targetSdk)) ||
    (names.includes(FINE) &&
      !names.includes(COARSE) &&
      !holdsPermission(owner, COARSE) &&
      fineLocationIsAskedWithCoarse.noted(targetSdk))
  );
}

function isOpen(owner: InstalledPackage, name: string): boolean {
  const { targetSdk } = owner.manifest;
  return (
    groupOf(name) !== null &&
    isUsersChoice(owner, name) &&
    !holdsPermission(owner, name) &&
    answerTo(owner, name) !== 'blocked' &&
    (name !== POST_NOTIFICATIONS || appsAskToNotify(targetSdk)) &&
    (name !== BACKGROUND || holdsPermission(owner, FINE) || holdsPermission(owner, COARSE)) &&
    !(OLD_STORAGE.includes(name) && mediaPermissionsReplaceStorage.noted(targetSdk))
  );
}

function choicesFor(owner: InstalledPackage, group: string, names: string[]): Question['choices'] {
  const oneTime = ONE_TIME_GROUPS.includes(group) && permissionsCanBeOneTime();
  const choices: Question['choices'] = [['allow', oneTime ? 'While using the app' : 'Allow']];
  if (oneTime) choices.push(['once', 'Only this time']);
  if (
    names.includes(FINE) &&
    names.includes(COARSE) &&
    fineLocationIsAskedWithCoarse(owner.manifest.targetSdk)
  )
    choices.push(['approximate', 'Approximate only']);
  choices.push(['deny', secondDenialIsFinal() ? "Don't allow" : 'Deny']);
  if (!secondDenialIsFinal() && names.some((name) => answerTo(owner, name) === 'denied'))
    choices.push(['block', "Deny & don't ask again"]);
  return choices;
}

/** Asks the user for run-time permissions, a group at a time. */
export class PermissionRequests {
  private readonly asking = new WeakSet<ActivityRecord>();

  constructor(private readonly system: System) {}

  shouldExplain(owner: InstalledPackage, permission: string): boolean {
    return isUsersChoice(owner, permission) && answerTo(owner, permission) === 'denied';
  }

  /** Gives false if the activity is waiting for another answer. */
  request(record: ActivityRecord, asked: string[], request: ResultRequest): boolean {
    if (this.asking.has(record)) return false;
    const { owner } = record;
    const malformed = isMalformed(owner, asked);
    if (malformed) writeLog('E', 'GrantPermissions', `Ignored the request for ${asked.join(', ')}`);
    const names = malformed ? [] : asked;
    const groups = [...new Set(names.map(groupOf))].filter((group) => group !== null);
    // Background location can be asked for only once the other kind has been answered.
    groups.sort(
      (a, b) => Number(a === 'BACKGROUND_LOCATION') - Number(b === 'BACKGROUND_LOCATION'),
    );
    const total = groups.filter((group) => this.openIn(owner, group, names).length > 0).length;
    let position = 0;
    const next = (): void => {
      const group = groups.shift();
      if (group === undefined) return this.conclude(record, names, request);
      const open = this.openIn(owner, group, names);
      if (open.length === 0) return next();
      if (!this.isSettled(owner, group, open))
        return this.ask(record, group, open, total > 1 ? `${++position} of ${total}` : null, next);
      this.apply(owner, group, open, 'allow');
      next();
    };
    this.asking.add(record);
    permissionsAreAskedAtRunTime.noted();
    next();
    return true;
  }

  /** An app that is too old to ask whether it may notify is asked for, once. */
  frontChanged(front: ActivityRecord | null): void {
    if (!front || this.asking.has(front) || !this.system.notifications.awaitsConsent(front.owner))
      return;
    this.asking.add(front);
    notificationsNeedPermission.noted();
    this.ask(front, 'NOTIFICATIONS', [POST_NOTIFICATIONS], null, () => this.asking.delete(front));
  }

  private openIn(owner: InstalledPackage, group: string, names: string[]): string[] {
    return names.filter((name) => groupOf(name) === group && isOpen(owner, name));
  }

  /** One permission of a group stands for the rest, but approximate location not for precise. */
  private isSettled(owner: InstalledPackage, group: string, names: string[]): boolean {
    if (names.includes(FINE) && fineLocationIsAskedWithCoarse(owner.manifest.targetSdk))
      return false;
    return askedPermissions(owner).some(
      (name) => groupOf(name) === group && answerTo(owner, name) === 'granted',
    );
  }

  private ask(
    record: ActivityRecord,
    group: string,
    names: string[],
    position: string | null,
    next: () => void,
  ): void {
    const { owner } = record;
    const request = Object.hasOwn(GROUPS, group) ? GROUPS[group].request : `use ${group}`;
    let answered = false;
    const question: Question = {
      text: `Allow ${owner.label} to ${request}?`,
      position,
      choices: choicesFor(owner, group, names),
      answer: (choice) => {
        if (answered) return;
        answered = true;
        close();
        this.apply(owner, group, names, choice);
        next();
      },
    };
    const close = this.system.ui.prompt((context) => permissionDialog(context, question), record);
  }

  private apply(owner: InstalledPackage, group: string, names: string[], choice: Choice): void {
    const { permissions } = this.system;
    if (choice === 'approximate') {
      permissions.record(owner, [COARSE], 'granted');
      permissions.record(owner, [FINE], 'denied');
    } else if (choice === 'allow' || choice === 'once') {
      const granted = onlyAskedPermissionsAreGranted(owner.manifest.targetSdk)
        ? names
        : askedPermissions(owner).filter((name) => groupOf(name) === group);
      permissions.record(owner, granted, choice === 'once' ? 'once' : 'granted');
    } else {
      const again = names.some((name) => answerTo(owner, name) === 'denied');
      const final = choice === 'block' || (again && secondDenialIsFinal.noted());
      permissions.record(owner, names, final ? 'blocked' : 'denied');
    }
  }

  private conclude(record: ActivityRecord, names: string[], request: ResultRequest): void {
    const granted = names.map((name) => holdsPermission(record.owner, name));
    this.asking.delete(record);
    record.results.push({
      request: { ...request, permissions: { names, granted } },
      resultCode: -1,
      data: null,
    });
    this.system.activities.settle();
  }
}
