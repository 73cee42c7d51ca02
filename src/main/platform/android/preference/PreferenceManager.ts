import { Context } from '@android/content/Context';
import type { DialogInterface } from '@android/content/DialogInterface';
import type { Intent } from '@android/content/Intent';
import { CompiledXmlParser } from '@android/content/res/XmlResourceParser';
import type { PreferenceEditor, SharedPreferences } from '@android/content/SharedPreferences';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, gap, java, javaInterface, JavaObject } from '@vm';
import { inflatePreferences } from './inflate-preferences';
import type { Preference } from './Preference';
import type { PreferenceDataStore } from './PreferenceDataStore';
import { PreferenceScreen } from './PreferenceScreen';

export interface OnActivityResultListener {
  onActivityResult(requestCode: number, resultCode: number, data: Intent | null): boolean;
}
export const OnActivityResultListener = javaInterface<OnActivityResultListener>(
  'android.preference.PreferenceManager$OnActivityResultListener',
  { methods: { onActivityResult: '(IILandroid/content/Intent;)Z' } },
);

export interface OnActivityStopListener {
  onActivityStop(): void;
}
export const OnActivityStopListener = javaInterface<OnActivityStopListener>(
  'android.preference.PreferenceManager$OnActivityStopListener',
  { methods: { onActivityStop: '()V' } },
);

export interface OnActivityDestroyListener {
  onActivityDestroy(): void;
}
export const OnActivityDestroyListener = javaInterface<OnActivityDestroyListener>(
  'android.preference.PreferenceManager$OnActivityDestroyListener',
  { methods: { onActivityDestroy: '()V' } },
);

/** The activity or the fragment that shows a manager's preferences. */
export interface PreferenceOwner {
  onPreferenceTreeClick(screen: PreferenceScreen, preference: Preference): boolean;
  startActivityForResult(intent: Intent, requestCode: number): void;
}

const DEFAULTS_SET = '_has_set_default_values';
const METADATA_KEY = 'android.preference';
const GET_META_DATA = 0x80;
const FIRST_REQUEST_CODE = 100;

@java('android.preference.PreferenceManager')
export class PreferenceManager extends JavaObject {
  screen: PreferenceScreen | null = null;
  dataStore: PreferenceDataStore | null = null;
  /** Nested screens, which a new intent closes. */
  readonly openDialogs = new Set<DialogInterface>();
  readonly resultListeners = new Set<OnActivityResultListener>();
  readonly destroyListeners = new Set<OnActivityDestroyListener>();
  private fileName: string | null = null;
  private fileMode = Context.MODE_PRIVATE;
  /** Gathers the defaults of a document that is being inflated, to write them at once. */
  private batch: PreferenceEditor | null = null;
  private inflating = false;
  private rowIds = 0n;
  private requestCodes = FIRST_REQUEST_CODE;

  constructor(
    private readonly context: Context,
    readonly owner: PreferenceOwner | null = null,
  ) {
    super();
  }

  @api('(Landroid/content/Context;)Ljava/lang/String;', { since: 24 })
  static getDefaultSharedPreferencesName(context: Context): string {
    return `${context.getPackageName()}_preferences`;
  }

  @api('(Landroid/content/Context;)Landroid/content/SharedPreferences;')
  static getDefaultSharedPreferences(context: Context): SharedPreferences {
    const name = PreferenceManager.getDefaultSharedPreferencesName(context);
    return context.getSharedPreferences(name, Context.MODE_PRIVATE);
  }

  @api('(Landroid/content/Context;IZ)V') static setDefaultValues(
    context: Context,
    id: number,
    again: boolean,
  ): void {
    const name = PreferenceManager.getDefaultSharedPreferencesName(context);
    PreferenceManager.setDefaultValuesIn(context, name, Context.MODE_PRIVATE, id, again);
  }

  @api('setDefaultValues(Landroid/content/Context;Ljava/lang/String;IIZ)V')
  static setDefaultValuesIn(
    context: Context,
    name: string,
    mode: number,
    id: number,
    again: boolean,
  ): void {
    const marker = context.getSharedPreferences(DEFAULTS_SET, Context.MODE_PRIVATE);
    if (!again && marker.getBoolean(DEFAULTS_SET, false)) return;
    const manager = new PreferenceManager(context);
    manager.setSharedPreferencesName(name);
    manager.setSharedPreferencesMode(mode);
    manager.inflateResource(id);
    marker.edit().putBoolean(DEFAULTS_SET, true).apply();
  }

  @api('()Ljava/lang/String;') getSharedPreferencesName(): string {
    return (this.fileName ??= PreferenceManager.getDefaultSharedPreferencesName(this.context));
  }

  @api('(Ljava/lang/String;)V') setSharedPreferencesName(name: string | null): void {
    this.fileName = name;
  }

  @api('()I') getSharedPreferencesMode(): number {
    return this.fileMode;
  }

  @api('(I)V') setSharedPreferencesMode(mode: number): void {
    this.fileMode = mode;
  }

  @api('()Landroid/content/SharedPreferences;') getSharedPreferences(): SharedPreferences | null {
    return this.dataStore ? null : this.file();
  }

  @api('()Landroid/preference/PreferenceDataStore;', { since: 26 })
  getPreferenceDataStore(): PreferenceDataStore | null {
    return this.dataStore;
  }

  @api('(Landroid/preference/PreferenceDataStore;)V', { since: 26 }) setPreferenceDataStore(
    store: PreferenceDataStore | null,
  ): void {
    this.dataStore = store;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/preference/Preference;') findPreference(
    key: CharSequence | null,
  ): Preference | null {
    return this.screen?.findPreference(key) ?? null;
  }

  @api('(Landroid/content/Context;)Landroid/preference/PreferenceScreen;') createPreferenceScreen(
    context: Context,
  ): PreferenceScreen {
    const screen = new PreferenceScreen().initPreferenceScreen(context);
    screen.onAttachedToHierarchy(this);
    return screen;
  }

  get commitsAtOnce(): boolean {
    return !this.inflating;
  }
  editor(): PreferenceEditor {
    return this.inflating ? (this.batch ??= this.file().edit()) : this.file().edit();
  }
  nextRowId(): bigint {
    return this.rowIds++;
  }
  nextRequestCode(): number {
    return this.requestCodes++;
  }
  /** Gives the present screen with the resource's preferences added, or a new one. */
  inflateResource(id: number): PreferenceScreen {
    return this.inflateDocument(this.context, this.context.getResources().getXml(id), this.screen);
  }

  /** The same, for the documents that the activities matching `intent` name in their meta-data. */
  inflateIntent(intent: Intent): PreferenceScreen | null {
    const packages = this.context.getPackageManager();
    const seen = new Set<string>();
    let { screen } = this;
    for (const { activityInfo: info } of packages
      .queryIntentActivities(intent, GET_META_DATA)
      .toArray()
      .reverse()) {
      const parser = info?.loadXmlMetaData(packages, METADATA_KEY);
      const source = `${info?.packageName}:${info?.metaData?.getInt(METADATA_KEY)}`;
      if (!info || !parser || seen.has(source)) continue;
      seen.add(source);
      if (info.packageName !== this.context.getPackageName())
        gap("Preferences from another app's meta-data");
      screen = this.inflateDocument(this.context, CompiledXmlParser.from(parser), screen);
    }
    return screen;
  }

  deliverResult(requestCode: number, resultCode: number, data: Intent | null): void {
    [...this.resultListeners].some((listener) =>
      listener.onActivityResult(requestCode, resultCode, data),
    );
  }

  closeScreens(): void {
    for (const dialog of [...this.openDialogs].reverse()) dialog.dismiss();
  }
  destroy(): void {
    for (const listener of [...this.destroyListeners]) listener.onActivityDestroy();
    this.closeScreens();
  }

  private file(): SharedPreferences {
    return this.context.getSharedPreferences(this.getSharedPreferencesName(), this.fileMode);
  }

  private inflateDocument(
    context: Context,
    parser: CompiledXmlParser,
    root: PreferenceScreen | null,
  ): PreferenceScreen {
    this.inflating = true;
    try {
      return inflatePreferences(this, context, parser, root);
    } finally {
      this.inflating = false;
      this.batch?.apply();
      this.batch = null;
    }
  }
}
