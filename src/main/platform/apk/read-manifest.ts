/** Reads AndroidManifest.xml into the model of manifest.ts, with Android's defaults. */
import { damaged } from './ApkError';
import type {
  Manifest,
  ManifestActivity,
  ManifestApplication,
  ManifestComponent,
  ManifestFilter,
  ManifestProvider,
  ManifestService,
  PathPattern,
} from './manifest';
import { type ManifestAttribute, ManifestElement } from './ManifestElement';
import type { XmlDocument } from './resources/binary-xml';
import type { ResourceResolver } from './resources/ResourceResolver';

export const MANIFEST_FILE = 'AndroidManifest.xml';

/** `Build.VERSION_CODES.CUR_DEVELOPMENT`, the level of a preview release. */
const PREVIEW_LEVEL = 10_000;
const PACKAGE_NAME = /^(android|[a-z]\w*(\.[a-z]\w*)+)$/i;

/** The target levels from which a default changed. */
const DEFAULTS_FROM = {
  screenSupport: 4,
  extraLargeScreens: 9,
  hardwareAcceleration: 14,
  privateProviders: 17,
  noCleartext: 28,
};

interface Scope {
  packageName: string;
  targetSdk: number;
  application: ManifestApplication;
}

export function readManifest(document: XmlDocument, resolver: () => ResourceResolver): Manifest {
  const root = new ManifestElement(document.root, resolver);
  if (root.xml.name !== 'manifest') throw damaged(MANIFEST_FILE, 'its root is not <manifest>');
  const packageName = root.plain('package');
  if (packageName === null) throw damaged(MANIFEST_FILE, 'it names no package');
  if (!PACKAGE_NAME.test(packageName)) {
    throw damaged(MANIFEST_FILE, `${JSON.stringify(packageName)} is not a valid package name`);
  }

  const sdk = root.children('uses-sdk').at(-1) ?? root.child('uses-sdk');
  const level = (name: ManifestAttribute, otherwise: number) =>
    sdk.integer(name, sdk.string(name) === null ? otherwise : PREVIEW_LEVEL);
  const minSdk = level('minSdkVersion', 1);
  const targetSdk = level('targetSdkVersion', minSdk);
  const previewAttribute = minSdk === PREVIEW_LEVEL ? 'minSdkVersion' : 'targetSdkVersion';

  const body = root.child('application');
  const application = readApplication(body, packageName, targetSdk);
  const scope = { packageName, targetSdk, application };
  const screens = root.child('supports-screens');
  const modern = targetSdk >= DEFAULTS_FROM.screenSupport;
  const required = root.children('uses-feature').filter((each) => each.boolean('required', true));
  const uses = ['uses-permission', 'uses-permission-sdk-23', 'uses-permission-sdk-m'];

  return {
    package: packageName,
    split: root.plain('split') || null,
    splitRequired: root.boolean('isSplitRequired', false) || body.boolean('isSplitRequired', false),
    requiredSplitTypes: root.string('requiredSplitTypes')?.match(/[^,\s]+/g) ?? [],
    sharedUserId: root.string('sharedUserId'),
    versionCode: root.integer('versionCode', 0),
    versionName: root.string('versionName'),
    minSdk,
    targetSdk,
    maxSdk: sdk.integer('maxSdkVersion', null),
    previewSdk: Math.max(minSdk, targetSdk) === PREVIEW_LEVEL ? sdk.string(previewAttribute) : null,
    usesPermissions: named(root.children(...uses), (each) => ({
      minSdk: each.xml.name === 'uses-permission' ? 1 : 23,
      maxSdk: each.integer('maxSdkVersion', null),
      flags: each.integer('usesPermissionFlags', 0),
    })),
    permissions: named(root.children('permission'), (each) => ({
      protectionLevel: each.integer('protectionLevel', 0),
    })),
    features: named(root.children('uses-feature'), readRequirement),
    glEsVersion: required.reduce((most, each) => Math.max(most, each.integer('glEsVersion', 0)), 0),
    screens: {
      small: screens.boolean('smallScreens', modern),
      normal: screens.boolean('normalScreens', true),
      large: screens.boolean('largeScreens', modern),
      xlarge: screens.boolean('xlargeScreens', targetSdk >= DEFAULTS_FROM.extraLargeScreens),
      anyDensity: screens.boolean('anyDensity', modern),
      resizeable: screens.boolean('resizeable', modern),
    },
    compatibleScreens: root
      .child('compatible-screens')
      .children('screen')
      .map((each) => ({
        size: each.integer('screenSize', 0),
        density: each.integer('screenDensity', 0),
      })),
    implicitlyExported: body
      .children('activity', 'activity-alias', 'service', 'receiver')
      .filter((each) =>
        each.children('intent-filter').some((filter) => filter.children('action').length > 0),
      )
      .filter((each) => each.boolean('exported', true) !== each.boolean('exported', false))
      .map((each) => requiredClass(each, 'name', packageName)),
    application,
    activities: readActivities(body, scope),
    services: body.children('service').map((each) => readService(each, scope)),
    receivers: body.children('receiver').map((each) => readComponent(each, scope)),
    providers: body.children('provider').map((each) => readProvider(each, scope)),
    instrumentations: root.children('instrumentation').map((each) => ({
      name: requiredClass(each, 'name', packageName),
      targetPackage: each.string('targetPackage'),
    })),
  };
}

/** Reads the elements that have a name. Android skips the others. */
function named<Details>(elements: ManifestElement[], read: (element: ManifestElement) => Details) {
  return elements.flatMap((element) => {
    const name = element.string('name');
    return name === null ? [] : [{ name, ...read(element) }];
  });
}

function readRequirement(element: ManifestElement) {
  return { required: element.boolean('required', true) };
}

function className(name: string | null, packageName: string): string | null {
  if (!name) return null;
  if (name.startsWith('.')) return packageName + name;
  return name.includes('.') ? name : `${packageName}.${name}`;
}

function requiredClass(
  element: ManifestElement,
  attribute: ManifestAttribute,
  packageName: string,
) {
  const name = className(element.string(attribute), packageName);
  if (name !== null) return name;
  const { xml } = element;
  throw damaged(MANIFEST_FILE, `<${xml.name}> on line ${xml.line} has no android:${attribute}`);
}

/** A process or a task's affinity, where a leading colon makes the name the package's own. */
function scopedName(name: string | null, packageName: string, otherwise: string | null) {
  if (name === null) return otherwise;
  return name.startsWith(':') ? packageName + name : name || null;
}

function readApplication(
  element: ManifestElement,
  packageName: string,
  targetSdk: number,
): ManifestApplication {
  const accelerated = targetSdk >= DEFAULTS_FROM.hardwareAcceleration;
  const cleartext = targetSdk < DEFAULTS_FROM.noCleartext;
  return {
    name: className(element.string('name'), packageName),
    label: element.label(),
    icon: element.resourceId('icon'),
    logo: element.resourceId('logo'),
    banner: element.resourceId('banner'),
    theme: element.resourceId('theme'),
    enabled: element.boolean('enabled', true),
    debuggable: element.boolean('debuggable', false),
    hasCode: element.boolean('hasCode', true),
    largeHeap: element.boolean('largeHeap', false),
    supportsRtl: element.boolean('supportsRtl', false),
    usesBackCallbacks:
      element.integer('enableOnBackInvokedCallback', null) === null
        ? null
        : element.boolean('enableOnBackInvokedCallback', false),
    hardwareAccelerated: element.boolean('hardwareAccelerated', accelerated),
    usesCleartextTraffic: element.boolean('usesCleartextTraffic', cleartext),
    uiOptions: element.integer('uiOptions', 0),
    permission: element.string('permission') || null,
    process: scopedName(element.string('process'), packageName, null),
    taskAffinity: scopedName(element.string('taskAffinity'), packageName, packageName),
    componentFactory: className(element.string('appComponentFactory'), packageName),
    restrictedAccountType: element.string('restrictedAccountType') || null,
    requiredAccountType: element.string('requiredAccountType') || null,
    libraries: named(element.children('uses-library'), readRequirement),
    metaData: element.metaData(),
  };
}

function readComponent(element: ManifestElement, scope: Scope): ManifestComponent {
  const { packageName, application } = scope;
  const filters = element
    .children('intent-filter')
    .map(readFilter)
    .filter(({ actions }) => actions.length > 0);
  return {
    name: requiredClass(element, 'name', packageName),
    label: element.label(),
    icon: element.resourceId('icon'),
    logo: element.resourceId('logo'),
    enabled: element.boolean('enabled', true),
    exported: element.boolean('exported', filters.length > 0),
    permission: (element.string('permission') ?? application.permission) || null,
    process: scopedName(element.string('process'), packageName, application.process),
    filters,
    metaData: element.metaData(),
  };
}

function readActivities(body: ManifestElement, scope: Scope): ManifestActivity[] {
  const activities: ManifestActivity[] = [];
  for (const element of body.children('activity', 'activity-alias')) {
    const isAlias = element.xml.name === 'activity-alias';
    activities.push(isAlias ? readAlias(element, scope, activities) : readActivity(element, scope));
  }
  return activities;
}

function readActivity(element: ManifestElement, scope: Scope): ManifestActivity {
  const { packageName, application } = scope;
  // A spread that fields follow is twenty times as slow, and an app may have hundreds of these.
  return Object.assign(readComponent(element, scope), {
    targetActivity: null,
    theme: element.resourceId('theme'),
    launchMode: element.integer('launchMode', 0),
    screenOrientation: element.integer('screenOrientation', -1),
    configChanges: element.integer('configChanges', 0),
    softInputMode: element.integer('windowSoftInputMode', 0),
    uiOptions: element.integer('uiOptions', application.uiOptions),
    taskAffinity: scopedName(element.string('taskAffinity'), packageName, application.taskAffinity),
    parentActivity: className(element.string('parentActivityName'), packageName),
    hardwareAccelerated: element.boolean('hardwareAccelerated', application.hardwareAccelerated),
    noHistory: element.boolean('noHistory', false),
    showWhenLocked: element.boolean('showWhenLocked', false),
    turnScreenOn: element.boolean('turnScreenOn', false),
    excludeFromRecents: element.boolean('excludeFromRecents', false),
    finishOnTaskLaunch: element.boolean('finishOnTaskLaunch', false),
    clearTaskOnLaunch: element.boolean('clearTaskOnLaunch', false),
    alwaysRetainTaskState: element.boolean('alwaysRetainTaskState', false),
  });
}

function readAlias(element: ManifestElement, scope: Scope, earlier: ManifestActivity[]) {
  const alias = readComponent(element, scope);
  const targetActivity = requiredClass(element, 'targetActivity', scope.packageName);
  const target = earlier.find(({ name }) => name === targetActivity);
  if (!target) {
    const cause = `the alias on line ${element.xml.line} is for an activity that does not come before it`;
    throw damaged(MANIFEST_FILE, cause);
  }
  return {
    ...target,
    ...alias,
    targetActivity,
    label: alias.label ?? target.label,
    icon: alias.icon || target.icon,
    logo: alias.logo || target.logo,
    process: target.process,
  };
}

function readService(element: ManifestElement, scope: Scope): ManifestService {
  return {
    ...readComponent(element, scope),
    stopWithTask: element.boolean('stopWithTask', false),
    isolatedProcess: element.boolean('isolatedProcess', false),
    foregroundServiceType: element.integer('foregroundServiceType', 0),
  };
}

function readProvider(element: ManifestElement, scope: Scope): ManifestProvider {
  const component = readComponent(element, scope);
  return {
    ...component,
    exported: element.boolean('exported', scope.targetSdk < DEFAULTS_FROM.privateProviders),
    authorities: element.string('authorities')?.split(';') ?? [],
    readPermission: element.string('readPermission') ?? component.permission,
    writePermission: element.string('writePermission') ?? component.permission,
    grantUriPermissions: element.boolean('grantUriPermissions', false),
    grantedPaths: readPatterns(element.children('grant-uri-permission'), 'path'),
    pathPermissions: element.children('path-permission').map((each) => ({
      paths: readPatterns([each], 'path'),
      readPermission: each.string('readPermission') ?? each.string('permission'),
      writePermission: each.string('writePermission') ?? each.string('permission'),
    })),
    initOrder: element.integer('initOrder', 0),
  };
}

const strings = (elements: ManifestElement[], name: ManifestAttribute) =>
  elements.flatMap((each) => each.string(name) ?? []);

function readPatterns(data: ManifestElement[], name: 'path' | 'ssp'): PathPattern[] {
  return [
    ...strings(data, name).map((pattern) => ({ kind: 'literal' as const, pattern })),
    ...strings(data, `${name}Prefix`).map((pattern) => ({ kind: 'prefix' as const, pattern })),
    ...strings(data, `${name}Pattern`).map((pattern) => ({ kind: 'glob' as const, pattern })),
  ];
}

function readFilter(element: ManifestElement): ManifestFilter {
  const data = element.children('data');
  return {
    actions: strings(element.children('action'), 'name'),
    categories: strings(element.children('category'), 'name'),
    schemes: strings(data, 'scheme'),
    schemeSpecificParts: readPatterns(data, 'ssp'),
    authorities: data.flatMap((each) => {
      const host = each.string('host');
      return host === null ? [] : [{ host, port: each.string('port') }];
    }),
    paths: readPatterns(data, 'path'),
    mimeTypes: strings(data, 'mimeType'),
    priority: element.integer('priority', 0),
    label: element.label(),
    icon: element.resourceId('icon'),
  };
}
