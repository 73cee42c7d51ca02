/** What a device has, by its profile and level: the answers of `hasSystemFeature`. */
import type { DeviceProfile } from '@shared/device-protocol';

type Form = DeviceProfile['form'];
/** Feature names without their `android.`, by the level that first named them. */
type FeaturesByLevel = Record<number, string>;

const EVERY_FORM: FeaturesByLevel = {
  8: 'hardware.bluetooth hardware.location hardware.location.network hardware.wifi',
  12: 'hardware.usb.host',
  13: 'hardware.screen.landscape',
  18: 'hardware.bluetooth_le software.home_screen software.input_methods',
  20: 'software.backup software.webview',
  21: 'hardware.audio.output hardware.gamepad',
  27: 'hardware.ram.normal',
};

const HANDHELD: FeaturesByLevel = {
  7: `hardware.camera hardware.camera.autofocus hardware.camera.flash hardware.sensor.light
    hardware.sensor.proximity hardware.telephony hardware.telephony.cdma hardware.telephony.gsm
    hardware.touchscreen.multitouch software.live_wallpaper`,
  8: `hardware.location.gps hardware.microphone hardware.sensor.accelerometer
    hardware.sensor.compass hardware.touchscreen hardware.touchscreen.multitouch.distinct`,
  9: `hardware.audio.low_latency hardware.camera.front hardware.nfc hardware.sensor.barometer
    hardware.sensor.gyroscope hardware.touchscreen.multitouch.jazzhand`,
  11: 'hardware.faketouch',
  12: 'hardware.usb.accessory',
  13: `hardware.faketouch.multitouch.distinct hardware.faketouch.multitouch.jazzhand
    hardware.screen.portrait`,
  14: 'hardware.wifi.direct',
  17: 'hardware.camera.any',
  18: 'software.app_widgets',
  19: `hardware.consumerir hardware.nfc.hce hardware.sensor.stepcounter
    hardware.sensor.stepdetector software.device_admin`,
  20: 'hardware.camera.external hardware.sensor.heartrate software.print',
  21: `hardware.camera.capability.manual_post_processing hardware.camera.capability.manual_sensor
    hardware.camera.capability.raw hardware.camera.level.full hardware.opengles.aep
    hardware.sensor.ambient_temperature hardware.sensor.heartrate.ecg
    hardware.sensor.relative_humidity software.connectionservice software.managed_users
    software.securely_removes_users software.verified_boot`,
  23: 'hardware.audio.pro hardware.fingerprint hardware.sensor.hifi_sensors software.midi',
  24: `hardware.nfc.hcef hardware.vulkan.level hardware.vulkan.version
    software.picture_in_picture`,
  26: `hardware.vulkan.compute hardware.wifi.aware software.activities_on_secondary_displays
    software.autofill software.companion_device_setup`,
  27: 'hardware.wifi.passpoint',
  28: `hardware.camera.ar hardware.telephony.euicc
    hardware.telephony.mbms hardware.wifi.rtt`,
  29: `hardware.biometrics.face hardware.biometrics.iris hardware.nfc.ese hardware.nfc.uicc
    hardware.telephony.ims software.ipsec_tunnels software.secure_lock_screen`,
  30: 'hardware.camera.concurrent software.controls',
  33: `hardware.telephony.calling hardware.telephony.data hardware.telephony.messaging
    hardware.telephony.radio.access hardware.telephony.subscription software.telecom`,
  34: 'hardware.uwb software.credentials',
};

const TELEVISION: FeaturesByLevel = {
  16: 'hardware.type.television',
  21: 'software.leanback software.live_tv',
  24: 'hardware.ethernet',
  26: 'software.leanback_only',
};

const TABLES: Record<Form, FeaturesByLevel[]> = {
  phone: [EVERY_FORM, HANDHELD],
  tablet: [EVERY_FORM, HANDHELD],
  tv: [EVERY_FORM, TELEVISION],
};

/** OpenGL ES versions, newest first, with the level that brought each. */
const GL_ES_VERSIONS = [
  [24, 0x30002],
  [21, 0x30001],
  [18, 0x30000],
  [5, 0x20000],
  [4, 0x10001],
];

const parsedTables = new Map<FeaturesByLevel, Map<string, number>>();

function levelsIn(table: FeaturesByLevel): Map<string, number> {
  let parsed = parsedTables.get(table);
  if (!parsed) {
    const entries = Object.entries(table).flatMap(([level, names]) =>
      names.split(/\s+/).map((name) => [`android.${name}`, Number(level)] as const),
    );
    parsedTables.set(table, (parsed = new Map(entries)));
  }
  return parsed;
}

/** The level that first named a feature, if it is one that a bundled profile has. */
export function featureLevel(name: string): number | undefined {
  return [EVERY_FORM, HANDHELD, TELEVISION]
    .map((table) => levelsIn(table).get(name))
    .find((level) => level !== undefined);
}

/** A profile's own list, or else its form's, without the names that came after `level`. */
export function systemFeatures({ form, features }: DeviceProfile, level: number): string[] {
  const names = features ?? TABLES[form].flatMap((table) => [...levelsIn(table).keys()]);
  return names.filter((name) => (featureLevel(name) ?? 1) <= level);
}

export function hasFeature(profile: DeviceProfile, level: number, name: string): boolean {
  return systemFeatures(profile, level).includes(name);
}

/** As a manifest writes it: `0x00020000` is 2.0. */
export function glEsVersion(level: number): number {
  return GL_ES_VERSIONS.find(([since]) => level >= since)?.[1] ?? 0x10000;
}
