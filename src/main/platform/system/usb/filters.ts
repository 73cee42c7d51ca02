/** Finds the activities that ask to be started for a USB device or an accessory. */
import type { ManifestActivity } from '@apk/manifest';
import type { Intent } from '@android/content/Intent';
import type { UsbTarget } from '@android/hardware/usb/usb-service';
import type { UsbAccessory } from '@android/hardware/usb/UsbAccessory';
import { UsbDevice } from '@android/hardware/usb/UsbDevice';
import { writeLog } from '@android/util/logcat';
import { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { asThrowable } from '@vm';
import type { Match, Packages } from '../packages/Packages';

export type Handler = Match<ManifestActivity>;

/** Gives an attribute of one element of a filter file. */
type Filter = (name: string) => string | null;

const allows = (filter: Filter, values: Record<string, string | number | null>) =>
  Object.entries(values).every(([name, value]) => {
    const wanted = filter(name);
    if (wanted === null) return true;
    return typeof value === 'number' ? [value, -1].includes(Number(wanted)) : wanted === value;
  });

function matchesDevice(filter: Filter, { fields, interfaces }: UsbDevice): boolean {
  const identity = {
    'vendor-id': fields.vendorId,
    'product-id': fields.productId,
    'manufacturer-name': fields.manufacturer,
    'product-name': fields.product,
    'serial-number': fields.serialNumber,
  };
  // The class, subclass and protocol must all be the device's, or all be one interface's.
  const kinds = [fields, ...interfaces.map((each) => each.fields)];
  return (
    allows(filter, identity) &&
    kinds.some(({ class: kind, subclass, protocol }) =>
      allows(filter, { class: kind, subclass, protocol }),
    )
  );
}

function matchesAccessory(filter: Filter, { fields }: UsbAccessory): boolean {
  return allows(filter, {
    manufacturer: fields.manufacturer,
    model: fields.model,
    version: fields.version ?? null,
  });
}

function asksFor({ owner, component }: Handler, action: string | null, target: UsbTarget): boolean {
  const file = component.metaData.find(({ name }) => name === action);
  if (file?.kind !== 'resource') {
    writeLog(
      'W',
      'UsbService',
      `${component.name} has no meta-data ${action}, so it is not started`,
    );
    return false;
  }
  try {
    const parser = owner.resources.getXml(file.value);
    const filter: Filter = (name) => parser.getAttributeValue(null, name);
    while (parser.next() !== XmlPullParser.END_DOCUMENT) {
      const tag = parser.element?.name;
      const matches =
        target instanceof UsbDevice
          ? tag === 'usb-device' && matchesDevice(filter, target)
          : tag === 'usb-accessory' && matchesAccessory(filter, target);
      if (matches) return true;
    }
  } catch (error) {
    writeLog(
      'W',
      'UsbService',
      `Unable to read the USB filters of ${component.name}: ${asThrowable(error)}`,
    );
  }
  return false;
}

export function handlersOf(packages: Packages, attached: Intent, target: UsbTarget): Handler[] {
  return packages
    .resolve('activities', attached)
    .filter((handler) => asksFor(handler, attached.getAction(), target));
}
