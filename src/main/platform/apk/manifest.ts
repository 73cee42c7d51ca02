/** What an app's manifest declares. Class names are in full, and a resource id of 0 means none. */

/** Text that is either a resource, to be read in the device's language, or written in place. */
export interface Label {
  resourceId: number;
  text: string | null;
}

/** `resource` is `android:resource`, which stays an id. The rest are `android:value`, resolved. */
export type MetaData = { name: string } & (
  | { kind: 'string'; value: string }
  | { kind: 'boolean'; value: boolean }
  | { kind: 'int' | 'float' | 'resource'; value: number }
);

export interface PathPattern {
  kind: 'literal' | 'prefix' | 'glob';
  pattern: string;
}

export interface ManifestFilter {
  actions: string[];
  categories: string[];
  schemes: string[];
  schemeSpecificParts: PathPattern[];
  authorities: { host: string; port: string | null }[];
  paths: PathPattern[];
  mimeTypes: string[];
  priority: number;
  label: Label | null;
  icon: number;
}

export interface ManifestComponent {
  name: string;
  label: Label | null;
  icon: number;
  logo: number;
  enabled: boolean;
  exported: boolean;
  permission: string | null;
  process: string | null;
  filters: ManifestFilter[];
  metaData: MetaData[];
}

/** The numbers are `ActivityInfo`'s and `WindowManager.LayoutParams`'s constants. */
export interface ManifestActivity extends ManifestComponent {
  /** For an alias, the activity that it starts, whose settings it shares. */
  targetActivity: string | null;
  theme: number;
  launchMode: number;
  screenOrientation: number;
  configChanges: number;
  softInputMode: number;
  uiOptions: number;
  /** Null for an activity that has an affinity for no task. */
  taskAffinity: string | null;
  parentActivity: string | null;
  hardwareAccelerated: boolean;
  noHistory: boolean;
  showWhenLocked: boolean;
  turnScreenOn: boolean;
  excludeFromRecents: boolean;
  finishOnTaskLaunch: boolean;
  clearTaskOnLaunch: boolean;
  alwaysRetainTaskState: boolean;
}

export interface ManifestService extends ManifestComponent {
  stopWithTask: boolean;
  isolatedProcess: boolean;
  /** `ServiceInfo.FOREGROUND_SERVICE_TYPE_*` bits. */
  foregroundServiceType: number;
}

export interface ManifestProvider extends ManifestComponent {
  authorities: string[];
  readPermission: string | null;
  writePermission: string | null;
  grantUriPermissions: boolean;
  /** The paths that can be granted even without `grantUriPermissions`. */
  grantedPaths: PathPattern[];
  pathPermissions: {
    paths: PathPattern[];
    readPermission: string | null;
    writePermission: string | null;
  }[];
  initOrder: number;
}

export interface ManifestApplication {
  /** The `Application` subclass, if there is one. */
  name: string | null;
  label: Label | null;
  icon: number;
  logo: number;
  banner: number;
  theme: number;
  enabled: boolean;
  debuggable: boolean;
  hasCode: boolean;
  largeHeap: boolean;
  supportsRtl: boolean;
  /** `enableOnBackInvokedCallback`, or null where it is left to the target level. */
  usesBackCallbacks: boolean | null;
  hardwareAccelerated: boolean;
  usesCleartextTraffic: boolean;
  uiOptions: number;
  permission: string | null;
  process: string | null;
  taskAffinity: string | null;
  componentFactory: string | null;
  /** The type of the owner's accounts that it uses in a restricted profile. */
  restrictedAccountType: string | null;
  requiredAccountType: string | null;
  libraries: { name: string; required: boolean }[];
  metaData: MetaData[];
}

export interface Manifest {
  package: string;
  /** The name of the split, for an APK that is only a part of an app. */
  split: string | null;
  /** Whether it is a base that is not to be installed alone. */
  splitRequired: boolean;
  /** The kinds of split that must come with it, such as `base__density`. */
  requiredSplitTypes: string[];
  sharedUserId: string | null;
  versionCode: number;
  versionName: string | null;
  minSdk: number;
  targetSdk: number;
  maxSdk: number | null;
  /** The name of the preview release that the app was built for, in place of a level. */
  previewSdk: string | null;
  usesPermissions: { name: string; minSdk: number; maxSdk: number | null; flags: number }[];
  permissions: { name: string; protectionLevel: number }[];
  features: { name: string; required: boolean }[];
  /** The OpenGL ES version that the app requires, as `0x00020000`, or 0. */
  glEsVersion: number;
  screens: {
    small: boolean;
    normal: boolean;
    large: boolean;
    xlarge: boolean;
    anyDensity: boolean;
    resizeable: boolean;
  };
  /** The only screens that a store offers the app to, if any are listed. Sizes run 200 to 500. */
  compatibleScreens: { size: number; density: number }[];
  /** The components that have an intent filter and do not state `android:exported`. */
  implicitlyExported: string[];
  application: ManifestApplication;
  /** Activities and their aliases, in the manifest's order. */
  activities: ManifestActivity[];
  services: ManifestService[];
  receivers: ManifestComponent[];
  providers: ManifestProvider[];
  instrumentations: { name: string; targetPackage: string | null }[];
}
