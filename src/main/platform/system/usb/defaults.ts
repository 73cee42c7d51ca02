/** Which activity the user has chosen to open for each USB device or accessory, without a question. */
import type { UsbTarget } from '@android/hardware/usb/usb-service';
import { UsbDevice } from '@android/hardware/usb/UsbDevice';
import { fileSystem } from '@java/io/storage/file-system';
import type { Handler } from './filters';
import { systemDataOf } from '@java/io/storage/user-paths';

const path = () => `${systemDataOf()}/usb-defaults.json`;

interface Choice {
  target: string;
  package: string;
  activity: string;
}

/** It is the same each time that the thing is plugged in. */
function identityOf(target: UsbTarget): string {
  if (!(target instanceof UsbDevice)) return target.toString();
  const { vendorId, productId, serialNumber } = target.fields;
  return JSON.stringify([vendorId, productId, serialNumber]);
}

function load(): Choice[] {
  const stored = fileSystem.readFile(path());
  return stored ? (JSON.parse(Buffer.from(stored).toString()) as Choice[]) : [];
}

const save = (choices: Choice[]) =>
  fileSystem.writeFile(path(), Buffer.from(JSON.stringify(choices)));

export function defaultAmong(handlers: Handler[], target: UsbTarget): Handler | undefined {
  const choice = load().find((each) => each.target === identityOf(target));
  return handlers.find(
    ({ owner, component }) => owner.name === choice?.package && component.name === choice.activity,
  );
}

export function setDefault(target: UsbTarget, { owner, component }: Handler): void {
  const choice = { target: identityOf(target), package: owner.name, activity: component.name };
  save([...load().filter((each) => each.target !== choice.target), choice]);
}

export function forgetDefaults(packageName: string): void {
  const choices = load();
  const kept = choices.filter((each) => each.package !== packageName);
  if (kept.length < choices.length) save(kept);
}
