/** How Bluetooth's permissions, scans and connections differ among Android's versions. */
import { rule } from './rule';

export const scanNeedsLocation = rule({
  name: 'bluetooth-scan-needs-location',
  description: 'A Bluetooth scan gives no results to an app without a location permission.',
  device: 23,
});

export const scanNeedsLocationOn = rule({
  name: 'bluetooth-scan-needs-location-on',
  description: 'A Bluetooth scan gives no results while location is turned off.',
  target: 23,
});

export const scanNeedsFineLocation = rule({
  name: 'bluetooth-scan-needs-fine-location',
  description: 'A Bluetooth scan needs ACCESS_FINE_LOCATION, where coarse location was enough.',
  target: 29,
});

export const discoveryRefusedWithoutLocation = rule({
  name: 'bluetooth-discovery-refused-without-location',
  description: 'startDiscovery returns false for an app that could not be told what it finds.',
  device: 29,
});

export const nearbyDevicesPermissions = rule({
  name: 'bluetooth-runtime-permissions',
  description:
    'Bluetooth needs BLUETOOTH_SCAN, BLUETOOTH_CONNECT or BLUETOOTH_ADVERTISE, which the user grants, in place of BLUETOOTH and BLUETOOTH_ADMIN.',
  target: 31,
});

export const stateNeedsNoPermission = rule({
  name: 'bluetooth-state-needs-no-permission',
  description: 'Any app may ask whether Bluetooth is on.',
  device: 31,
});

export const scanMayDisavowLocation = rule({
  name: 'bluetooth-scan-may-disavow-location',
  description: 'An app whose BLUETOOTH_SCAN is marked neverForLocation scans without location.',
  device: 31,
});

export const ownAddressHidden = rule({
  name: 'bluetooth-address-hidden',
  description: "BluetoothAdapter.getAddress gives 02:00:00:00:00:00, not the device's address.",
  device: 23,
});

export const legacyScanOnMainThread = rule({
  name: 'le-scan-results-on-main-thread',
  description: 'onLeScan is called on the main thread, where it was called on a binder thread.',
  device: 21,
});

export const scansThrottled = rule({
  name: 'bluetooth-scans-throttled',
  description: 'An app that has started five scans in 30 seconds gets nothing from the next one.',
  device: 24,
});

export const unfilteredScanNeedsScreen = rule({
  name: 'unfiltered-scan-needs-screen',
  description: 'A Bluetooth scan with no filter pauses while the screen is off.',
  device: 27,
});

export const appsCannotSwitchBluetooth = rule({
  name: 'apps-cannot-switch-bluetooth',
  description: 'BluetoothAdapter.enable and disable do nothing, and return false.',
  target: 33,
});

export const largestMtuRequested = rule({
  name: 'gatt-requests-largest-mtu',
  description: 'requestMtu asks the peripheral for 517 bytes, whatever the app asked for.',
  device: 34,
});

export const connectionTimeoutHasStatus = rule({
  name: 'gatt-timeout-has-own-status',
  description: 'A GATT connection that times out has the status 147, where it had 133.',
  device: 35,
});

export const oneGattOperationAtATime = rule({
  name: 'one-gatt-operation-at-a-time',
  description:
    'A GATT read or write is refused, with no callback, until the one before it has had its callback.',
  device: 18,
});

export const playAndPauseKeysExist = rule({
  name: 'bluetooth-play-and-pause-keys',
  description:
    "A remote control's Play and Pause come as keys of their own, where both were PLAY_PAUSE.",
  device: 11,
});

export const avrcpTellsTrack = rule({
  name: 'bluetooth-avrcp-tells-track',
  description: "A Bluetooth remote control is told a RemoteControlClient's track and play state.",
  device: 18,
});
