/** What `dreamlab check` and its view say about an app. */

export interface DeviceVerdict {
  /** Such as `phone@18`. */
  device: string;
  /** `ok`, or Android's code. */
  install: string;
  visibleOnPlay: boolean;
  /** Why it is not installed or not offered, a sentence each. */
  reasons: string[];
  /** The device's rules that the app's target exempts it from. */
  compatibility: { name: string; description: string }[];
}

export interface FeatureUse {
  name: string;
  required: boolean;
  /** What implies it, or null where the manifest declares it. */
  impliedBy: string | null;
}

/**
 * What keeps a use from older devices: a test of `SDK_INT` in its own method, tests on every way into
 * that method, or a callback that only newer platforms make.
 */
export type Guard = 'test' | 'callers' | 'callback';

/** A method, field or class that is newer than `minSdkVersion`, and a method that uses it. */
export interface NewerCall {
  member: string;
  since: number;
  caller: string;
  guarded: boolean;
  guard: Guard | null;
}

export interface AppCheck {
  file: string;
  package: string;
  label: string;
  minSdk: number;
  targetSdk: number;
  maxSdk: number | null;
  /** The codename of the preview that it was built for. */
  previewSdk: string | null;
  /** Those that Android adds to older apps included. */
  permissions: string[];
  features: FeatureUse[];
  /** Such as `2.0`. */
  glEsVersion: string | null;
  nativeAbis: string[];
  devices: DeviceVerdict[];
  newerCalls: NewerCall[];
  /** The platform's classes and members that the app refers to and Dreamlab lacks. */
  unsupported: string[];
  /** The SDK platform that levels came from, beside Dreamlab's declarations, such as `android-34`. */
  sdk: string | null;
  /** Why the code could not be read, which leaves the two lists empty. */
  codeError: string | null;
}

/** `badInput` says why a file is not an APK. */
export type CheckAnswer = { apps: AppCheck[] } | { badInput: string };
