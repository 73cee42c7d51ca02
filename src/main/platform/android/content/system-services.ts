/** What `Context.getSystemService` can give. A package registers its own service as it loads. */
import { apiLevel, gap, loadProviders, provides } from '@vm';
import type { Context } from './Context';

export interface SystemService {
  /** The Java class that `getSystemService(Class)` knows it by. */
  className: string;
  /** The first level that has it. */
  since?: number;
  /** Called once for each context that asks: an application, an activity or a service. */
  create(context: Context): object | null;
}

const services = new Map<string, SystemService>();

/** Android's services, by the level that added each. One that is not registered is a gap. */
const ANDROID_SERVICES: Record<number, string> = {
  1: 'activity alarm audio clipboard connectivity keyguard layout_inflater location notification phone power search sensor vibrator wallpaper wifi window',
  3: 'input_method',
  4: 'accessibility',
  5: 'account',
  8: 'device_policy dropbox uimode',
  9: 'download storage',
  10: 'nfc',
  12: 'usb',
  14: 'textservices wifip2p',
  16: 'input media_router servicediscovery',
  17: 'display user',
  18: 'bluetooth',
  19: 'appops captioning consumer_ir print',
  21: 'appwidget batterymanager camera jobscheduler launcherapps media_projection media_session restrictions telecom tv_input',
  22: 'telephony_subscription_service usagestats',
  23: 'carrier_config fingerprint midi netstats',
  24: 'hardware_properties systemhealth',
  25: 'shortcut',
  26: 'autofill companiondevice storagestats textclassification wifiaware',
  28: 'crossprofileapps euicc ipsec wifirtt',
  29: 'biometric role',
  31: 'game vibrator_manager',
  33: 'locale statusbar',
};

export function registerSystemService(name: string, service: SystemService): void {
  services.set(name, service);
  provides(`service:${name}`);
  provides(service.className);
}

/** Null, as on Android, for a name that the device's level does not know. */
export function createSystemService(name: string, context: Context): object | null {
  loadProviders(`service:${name}`);
  const service = services.get(name);
  if (service) return apiLevel() >= (service.since ?? 1) ? service.create(context) : null;
  const known = Object.entries(ANDROID_SERVICES).some(
    ([since, names]) => apiLevel() >= Number(since) && names.split(' ').includes(name),
  );
  return known ? gap(`Context.getSystemService("${name}")`) : null;
}

export function systemServiceName(className: string): string | null {
  loadProviders(className);
  for (const [name, service] of services) if (service.className === className) return name;
  return className.startsWith('android.') ? gap(`Context.getSystemService(${className})`) : null;
}
