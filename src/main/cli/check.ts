import type { AppCheck, NewerCall } from '@shared/check-report';
import { checkApp } from '../lab/check/check-app';
import { parseDeviceSpec } from '../lab/device-spec';
import { openApk, readUserFile } from '../lab/files';
import { ExitStatus } from './exit-status';
import { defaultDevices } from './run-targets';

interface CheckOptions {
  device?: string[];
  json?: boolean;
  all?: boolean;
}

const LISTED_BY_DEFAULT = 10;
const GUARDS = { test: 'a test', callers: 'its callers', callback: 'being a callback' };

function section(heading: string, lines: string[], all: boolean): string[] {
  const shown = all ? lines : lines.slice(0, LISTED_BY_DEFAULT);
  const rest = lines.length - shown.length;
  const tail = rest > 0 ? [`and ${rest} more, which --all lists`] : [];
  return [`  ${heading}`, ...[...shown, ...tail].map((line) => `    ${line}`)];
}

function describeCall({ member, since, caller, guard }: NewerCall): string {
  return `API ${since} ${member} in ${caller}: ${guard ? `guarded by ${GUARDS[guard]}` : 'not guarded'}`;
}

function describeCode(app: AppCheck, all: boolean): string[] {
  if (app.codeError) return [`  Its code was not checked: ${app.codeError}`];
  const { newerCalls, unsupported } = app;
  const unguarded = newerCalls.filter(({ guarded }) => !guarded).length;
  return [
    ...section(
      `Calls newer than API ${app.minSdk}: ${newerCalls.length}, of which ${unguarded} not guarded`,
      newerCalls.map(describeCall),
      all,
    ),
    ...section(`Classes and members that Dreamlab lacks: ${unsupported.length}`, unsupported, all),
    ...(app.sdk || unsupported.length === 0
      ? []
      : ['  Their levels are not known. Set ANDROID_HOME to an SDK to check them too.']),
  ];
}

function describe(app: AppCheck, all: boolean): string[] {
  const width = Math.max(...app.devices.map(({ device }) => device.length));
  const levels = app.previewSdk
    ? `preview ${app.previewSdk}`
    : `min ${app.minSdk}, target ${app.targetSdk}${app.maxSdk === null ? '' : `, max ${app.maxSdk}`}`;
  return [
    `${app.label} (${app.package}) in ${app.file}: ${levels}`,
    ...app.devices.flatMap(({ device, install, visibleOnPlay, reasons }) => [
      `  ${device.padEnd(width)}  ${install === 'ok' ? 'installs' : install}, ${visibleOnPlay ? 'visible' : 'hidden'} on Play`,
      ...reasons.map((reason) => `  ${' '.repeat(width)}    ${reason}`),
    ]),
    ...(app.nativeAbis.length > 0
      ? [`  It has native libraries (${app.nativeAbis.join(', ')}), which Dreamlab does not run.`]
      : []),
    ...describeCode(app, all),
  ];
}

/** An app's text must not steer the terminal. */
const printable = (line: string) => line.replace(/\p{Cc}/gu, ' ');
const levelOf = (device: string) => Number(device.split('@')[1]);

export async function checkCommand(files: string[], options: CheckOptions): Promise<void> {
  const apks = files.map((file) => openApk(file, readUserFile(file)));
  const usual = new Set(apks.flatMap(({ manifest }) => defaultDevices(manifest)));
  const names =
    options.device ?? [...usual].sort((first, second) => levelOf(first) - levelOf(second));
  const devices = await Promise.all(names.map(parseDeviceSpec));
  const apps = apks.map((apk, index) => checkApp(files[index], apk, devices));
  const text = (app: AppCheck) =>
    describe(app, options.all ?? false)
      .map(printable)
      .join('\n');
  console.log(options.json ? JSON.stringify({ apps }) : apps.map(text).join('\n\n'));
  if (apps.some((app) => app.devices.some(({ install }) => install !== 'ok')))
    process.exitCode = ExitStatus.APP_FAILED;
  else if (apps.some(({ codeError }) => codeError !== null)) process.exitCode = ExitStatus.GAP;
}
