import { defaultTheme } from '@android/default-theme';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { DrawableFactory } from '@android/graphics/drawable/DrawableFactory';
import { systemPictureFile } from '@android/graphics/drawable/SystemPicture';
import type { Typeface } from '@android/graphics/Typeface';
import { styledString } from '@android/text/styled-string';
import type { AttributeSet } from '@android/util/AttributeSet';
import { DisplayMetrics } from '@android/util/DisplayMetrics';
import { TypedValue } from '@android/util/TypedValue';
import type { Apk } from '@apk/Apk';
import type { ResourceName } from '@apk/resources/ResourceTable';
import {
  floatOfBits,
  isColorType,
  isIntegerType,
  type ResourceValue,
  ValueType,
} from '@apk/resources/values';
import { streamOfBytes } from '@java/io/ByteArrayInputStream';
import { readAll, type InputStream } from '@java/io/InputStream';
import type { CharSequence } from '@java/lang/CharSequence';
import { Exception } from '@java/lang/exceptions';
import { formatString } from '@java/util/Formatter';
import { Locale } from '@java/util/Locale';
import { api, apiLevel, asThrowable, java, JavaObject, processLocal, stringOf } from '@vm';
import { APP_COOKIE, AssetManager, openApkFile, openApkXml, SYSTEM_COOKIE } from './AssetManager';
import { ColorStateList } from './ColorStateList';
import { Configuration } from './Configuration';
import { isFontFile, loadFont } from './fonts';
import { NotFoundException } from './NotFoundException';
import { pluralCategory, pluralItem } from './plurals';
import { standInFor } from './provided-fonts';
import {
  arrayItems,
  checkReference,
  hex,
  requiredBag,
  requiredData,
  requiredValue,
  resolveFully,
  textItems,
  wrongType,
} from './required-values';
import { resourceTarget } from './resource-target';
import { NO_STYLE, ResourceLookup, type Style } from './ResourceLookup';
import {
  findSystemResource,
  isSystemId,
  systemApk,
  systemResourceName,
  systemScreen,
} from './system-resources';
import { Theme } from './Theme';
import { TypedArray } from './TypedArray';
import type { CompiledXmlParser } from './XmlResourceParser';
import { XmlSource } from './XmlSource';
import { pseudoLocalized } from './pseudo-locales';
import { AssetFileDescriptor, descriptorOver } from './AssetFileDescriptor';

const systemResources = processLocal(() => ({
  resources: resourcesFor(systemApk()),
  screen: systemScreen(),
}));

/** An APK's resources, in the device's present configuration. */
export function resourcesFor(apk: Apk): Resources {
  const { metrics, configuration } = systemScreen();
  return new Resources().initResources(new AssetManager(apk), metrics, configuration);
}

@java('android.content.res.Resources')
export class Resources extends JavaObject {
  readonly metrics = new DisplayMetrics();
  private readonly configuration = new Configuration();
  declare private assets: AssetManager;
  declare lookup: ResourceLookup;
  /** Colour state lists by the theme values that they were resolved with, then by id. */
  private colorLists = new WeakMap<Style, Map<number, ColorStateList>>();
  private deviceTheme?: Theme;

  @api('()Landroid/content/res/Resources;') static getSystem(): Resources {
    const own = systemResources();
    if (own.screen !== systemScreen()) {
      own.screen = systemScreen();
      own.resources.configure(own.screen.configuration, own.screen.metrics);
    }
    return own.resources;
  }

  @api(
    '<init>(Landroid/content/res/AssetManager;Landroid/util/DisplayMetrics;Landroid/content/res/Configuration;)V',
  )
  initResources(
    assets: AssetManager,
    metrics: DisplayMetrics | null,
    configuration: Configuration | null,
  ): this {
    this.assets = assets;
    this.metrics.setToDefaults();
    this.configure(configuration, metrics);
    return this;
  }

  @api('(Landroid/content/res/Configuration;Landroid/util/DisplayMetrics;)V') updateConfiguration(
    configuration: Configuration | null,
    metrics: DisplayMetrics | null,
  ): void {
    this.configure(configuration, metrics);
  }

  @api('()Landroid/content/res/Configuration;') getConfiguration(): Configuration {
    return this.configuration;
  }

  @api('()Landroid/util/DisplayMetrics;') getDisplayMetrics(): DisplayMetrics {
    return this.metrics;
  }

  @api('()Landroid/content/res/AssetManager;') getAssets(): AssetManager {
    return this.assets;
  }

  @api('()Landroid/content/res/Resources$Theme;') newTheme(): Theme {
    return new Theme(this);
  }

  @api('(Landroid/util/AttributeSet;[I)Landroid/content/res/TypedArray;') obtainAttributes(
    set: AttributeSet | null,
    attributes: Int32Array,
  ): TypedArray {
    return TypedArray.obtain(this, null, set, attributes, 0, 0);
  }

  @api('(I)Landroid/content/res/TypedArray;') obtainTypedArray(id: number): TypedArray {
    return new TypedArray(this, null, arrayItems(this.lookup, id, 'Array resource'));
  }

  @api('(I)Ljava/lang/CharSequence;') getText(id: number): CharSequence {
    return this.loadText(requiredValue(this.lookup, id, 'String resource')) ?? '';
  }

  @api('getText(ILjava/lang/CharSequence;)Ljava/lang/CharSequence;') getTextOr(
    id: number,
    otherwise: CharSequence | null,
  ): CharSequence | null {
    return this.lookup.entry(id) || isSystemId(id) ? this.getText(id) : otherwise;
  }

  @api('(I)Ljava/lang/String;') getString(id: number): string {
    return stringOf(this.getText(id));
  }

  @api('getString(I[Ljava/lang/Object;)Ljava/lang/String;') getFormattedString(
    id: number,
    values: unknown[] | null,
  ): string {
    return formatString(this.getString(id), values, this.configuration.locale);
  }

  @api('(II)Ljava/lang/CharSequence;') getQuantityText(id: number, quantity: number): CharSequence {
    const category = pluralCategory(this.lookup.target, quantity);
    const item = pluralItem(requiredBag(this.lookup, id, 'Plural resource'), category);
    if (item) return this.loadText(resolveFully(this.lookup, item)) ?? '';
    throw new NotFoundException(
      `Plural resource ID #${hex(id)} quantity=${quantity} item=${category}`,
    );
  }

  @api('(II)Ljava/lang/String;') getQuantityString(id: number, quantity: number): string {
    return stringOf(this.getQuantityText(id, quantity));
  }

  @api('getQuantityString(II[Ljava/lang/Object;)Ljava/lang/String;')
  getFormattedQuantityString(id: number, quantity: number, values: unknown[] | null): string {
    return formatString(this.getQuantityString(id, quantity), values, this.configuration.locale);
  }

  @api('(I)[Ljava/lang/CharSequence;') getTextArray(id: number): (CharSequence | null)[] {
    return textItems(this.lookup, id, 'Text array resource').map(
      (item) => item && this.loadText(item),
    );
  }

  @api('(I)[Ljava/lang/String;') getStringArray(id: number): (string | null)[] {
    return textItems(this.lookup, id, 'String array resource').map(
      (item) => item && this.loadString(item),
    );
  }

  @api('(I)[I') getIntArray(id: number): Int32Array {
    const items = arrayItems(this.lookup, id, 'Int array resource');
    return Int32Array.from(items, ({ type, data }) => (isIntegerType(type) ? data : 0));
  }

  @api('(I)Z', { since: 3 }) getBoolean(id: number): boolean {
    return requiredData(this.lookup, id, ValueType.decimal) !== 0;
  }

  @api('(I)I') getInteger(id: number): number {
    return requiredData(this.lookup, id, ValueType.decimal);
  }

  @api('(I)F', { since: 29 }) getFloat(id: number): number {
    return floatOfBits(requiredData(this.lookup, id, ValueType.float));
  }

  @api('(I)F') getDimension(id: number): number {
    return TypedValue.complexToDimension(
      requiredData(this.lookup, id, ValueType.dimension),
      this.metrics,
    );
  }

  @api('(I)I') getDimensionPixelOffset(id: number): number {
    return TypedValue.complexToDimensionPixelOffset(
      requiredData(this.lookup, id, ValueType.dimension),
      this.metrics,
    );
  }

  @api('(I)I') getDimensionPixelSize(id: number): number {
    return TypedValue.complexToDimensionPixelSize(
      requiredData(this.lookup, id, ValueType.dimension),
      this.metrics,
    );
  }

  @api('(III)F', { since: 3 }) getFraction(id: number, base: number, parentBase: number): number {
    return TypedValue.complexToFraction(
      requiredData(this.lookup, id, ValueType.fraction),
      base,
      parentBase,
    );
  }

  @api('(I)I')
  @api('(ILandroid/content/res/Resources$Theme;)I', { since: 23 })
  getColor(id: number, theme: Theme | null = null): number {
    const value = requiredValue(this.lookup, id);
    if (isIntegerType(value.type)) return value.data;
    if (value.type !== ValueType.string) throw wrongType(id, value);
    return this.loadColors(value, theme).getDefaultColor();
  }

  @api('(I)Landroid/content/res/ColorStateList;')
  @api('(ILandroid/content/res/Resources$Theme;)Landroid/content/res/ColorStateList;', {
    since: 23,
  })
  getColorStateList(id: number, theme: Theme | null = null): ColorStateList {
    return this.loadColors(requiredValue(this.lookup, id), theme);
  }

  @api('(I)Landroid/graphics/drawable/Drawable;') getDrawable(id: number): Drawable {
    return this.loadDrawable(requiredValue(this.lookup, id), null);
  }

  @api('getDrawable(ILandroid/content/res/Resources$Theme;)Landroid/graphics/drawable/Drawable;', {
    since: 21,
  })
  getThemedDrawable(id: number, theme: Theme | null): Drawable {
    return this.loadDrawable(requiredValue(this.lookup, id), theme);
  }

  @api('(II)Landroid/graphics/drawable/Drawable;', { since: 15 })
  @api('(IILandroid/content/res/Resources$Theme;)Landroid/graphics/drawable/Drawable;', {
    since: 21,
  })
  getDrawableForDensity(id: number, density: number, theme: Theme | null = null): Drawable {
    const value = requiredValue(this.lookup.atDensity(density), id);
    const scales = density > 0 && value.density > 0 && value.density < 0xfffe;
    // The picture is to come out at the size that it has on a screen of that density.
    const apparent = scales
      ? Math.round((value.density * this.metrics.densityDpi) / density)
      : value.density;
    return this.loadDrawable({ ...value, density: apparent }, theme);
  }

  @api('(I)Landroid/content/res/XmlResourceParser;') getLayout(id: number): CompiledXmlParser {
    return this.openXml(id, 'layout');
  }

  @api('(I)Landroid/content/res/XmlResourceParser;') getAnimation(id: number): CompiledXmlParser {
    return this.openXml(id, 'anim');
  }

  @api('(I)Landroid/content/res/XmlResourceParser;') getXml(id: number): CompiledXmlParser {
    return this.openXml(id, 'xml');
  }

  @api('(I)Ljava/io/InputStream;')
  @api('(ILandroid/util/TypedValue;)Ljava/io/InputStream;', { since: 3 })
  openRawResource(id: number, out: TypedValue | null = null): InputStream {
    const value = requiredValue(this.lookup, id);
    if (out) this.fill(out, value);
    const standIn = standInFor(this, value);
    if (standIn) return streamOfBytes(standIn.bytes());
    const isSystemPicture = isSystemId(value.resourceId) && this.nameOf(id)?.type === 'drawable';
    if (!isSystemPicture) return this.loadFile(value, 'drawable', openApkFile);
    if (out) out.density = this.metrics.densityDpi;
    return streamOfBytes(systemPictureFile(this, this.loadDrawable(value, null)));
  }

  @api('(I)Landroid/content/res/AssetFileDescriptor;') openRawResourceFd(
    id: number,
  ): AssetFileDescriptor {
    const bytes = readAll(this.openRawResource(id));
    return new AssetFileDescriptor().initAssetFileDescriptor(
      descriptorOver(bytes),
      0n,
      BigInt(bytes.length),
    );
  }

  @api('(ILandroid/util/TypedValue;Z)V') getValue(
    id: number,
    out: TypedValue,
    resolveReferences: boolean,
  ): void {
    this.getValueForDensity(id, 0, out, resolveReferences);
  }

  @api('getValue(Ljava/lang/String;Landroid/util/TypedValue;Z)V')
  getValueByName(name: string, out: TypedValue, resolveReferences: boolean): void {
    const id = this.getIdentifier(name, 'string', null);
    if (id === 0) throw new NotFoundException(`String resource name ${name}`);
    this.getValue(id, out, resolveReferences);
  }

  @api('(IILandroid/util/TypedValue;Z)V', { since: 15 }) getValueForDensity(
    id: number,
    density: number,
    out: TypedValue,
    resolveReferences: boolean,
  ): void {
    const lookup = this.lookup.atDensity(density);
    const written = resolveReferences ? null : lookup.entry(id)?.value;
    const value = written ?? requiredValue(lookup, id);
    this.fill(out, value);
    out.string = standInFor(this, value)?.path ?? out.string;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)I') getIdentifier(
    name: string,
    defaultType: string | null,
    defaultPackage: string | null,
  ): number {
    if (/^\d+$/.test(name)) return Number(name) | 0;
    const parts = /^@?\*?(?:([^:/]+):)?(?:([^/]+)\/)?(.*)$/s.exec(name) ?? [];
    const [, packageName = defaultPackage, type = defaultType, entry = ''] = parts;
    if (packageName === null || type === null) return 0;
    if (packageName === 'android') return findSystemResource(type, entry);
    const { apk } = this.assets;
    // A build may rename the app and leave the table's package as it was.
    return apk.resources.idOf(
      type,
      entry,
      packageName === apk.manifest.package ? undefined : packageName,
    );
  }

  @api('(I)Ljava/lang/String;') getResourceName(id: number): string {
    const name = this.requireName(id);
    return `${name.package}:${name.type}/${name.entry}`;
  }

  @api('(I)Ljava/lang/String;') getResourcePackageName(id: number): string {
    return this.requireName(id).package;
  }

  @api('(I)Ljava/lang/String;') getResourceTypeName(id: number): string {
    return this.requireName(id).type;
  }

  @api('(I)Ljava/lang/String;') getResourceEntryName(id: number): string {
    return this.requireName(id).entry;
  }

  @api('(I)Landroid/graphics/Typeface;', { since: 26 }) getFont(id: number): Typeface {
    return loadFont(this, requiredValue(this.lookup, id, 'Font resource'));
  }

  /** Parsed files are shared and never go stale, so nothing needs flushing. */
  @api('()V') flushLayoutCache(): void {}

  nameOf(id: number): ResourceName | null {
    return isSystemId(id) ? systemResourceName(id) : this.assets.apk.resources.nameOf(id);
  }

  fill(out: TypedValue, value: ResourceValue): void {
    const { type, data, strings } = value;
    checkReference(this.lookup, value);
    out.type = type;
    out.data = data;
    out.string = type === ValueType.string ? this.loadText(value) : null;
    out.resourceId = value.resourceId;
    out.density = value.density;
    out.assetCookie = strings === systemApk().resources.strings ? SYSTEM_COOKIE : APP_COOKIE;
    out.changingConfigurations = 0;
  }

  loadText(value: ResourceValue): CharSequence | null {
    const { type, data, strings } = value;
    if (type !== ValueType.string) return TypedValue.describe(type, data);
    const { text, spans } = this.pseudoText(value) ?? {
      text: strings.get(data),
      spans: strings.spans(data),
    };
    return spans ? styledString(text, spans) : text;
  }

  loadString(value: ResourceValue): string {
    return this.pseudoText(value)?.text ?? value.strings.get(value.data);
  }

  /** Text that is written into a layout stays as it is, which is how a tester finds it. */
  private pseudoText({ data, strings, resourceId }: ResourceValue) {
    const { target, apk } = this.lookup;
    if (target.region[0] !== 'X' || (!resourceId && strings !== apk.resources.strings)) return null;
    return pseudoLocalized(target, strings.get(data), strings.spans(data));
  }

  loadColors(value: ResourceValue, theme: Theme | null): ColorStateList {
    if (isColorType(value.type)) return ColorStateList.valueOf(value.data);
    const key = theme?.values ?? NO_STYLE;
    const lists = this.colorLists.get(key) ?? new Map<number, ColorStateList>();
    let list = lists.get(value.resourceId);
    if (!list) {
      list = this.loadFile(value, 'color state list', (apk, file) =>
        ColorStateList.inflate(this.xmlSource(apk, file, theme)),
      );
      if (value.resourceId !== 0) this.colorLists.set(key, lists.set(value.resourceId, list));
    }
    return list;
  }

  /** Null for a value that names no font file. */
  loadFont(value: ResourceValue): Typeface | null {
    return isFontFile(value) ? loadFont(this, value) : null;
  }

  loadDrawable(value: ResourceValue, theme: Theme | null): Drawable {
    return DrawableFactory.fromValue(this, value, theme);
  }

  /** Reads the file that a value names. Whatever goes wrong there is a `NotFoundException`. */
  loadFile<Result>(
    value: ResourceValue,
    kind: string,
    read: (apk: Apk, file: string) => Result,
  ): Result {
    const id = value.resourceId;
    if (value.type !== ValueType.string) throw wrongType(id || value.data, value);
    const file = value.strings.get(value.data);
    const isSystemFile = value.strings === systemApk().resources.strings;
    try {
      return read(isSystemFile ? systemApk() : this.assets.apk, file);
    } catch (error) {
      const cause = asThrowable(error);
      if (!(cause instanceof Exception)) throw cause;
      throw new NotFoundException(`File ${file} from ${kind} resource ID #${hex(id)}`, cause);
    }
  }

  xmlSource(apk: Apk, file: string, theme: Theme | null): XmlSource {
    const { document, system } = openApkXml(apk, file);
    // Where Android has a picture, the system has shapes in a theme's colours, and so needs a theme.
    const applied = theme ?? (system ? this.defaultTheme() : null);
    return new XmlSource(this, applied, document, document.root, system);
  }

  /** The device's own theme, for where one is needed and none was given. */
  defaultTheme(): Theme {
    if (!this.deviceTheme) {
      this.deviceTheme = new Theme(this);
      this.deviceTheme.applyStyle(defaultTheme(apiLevel()), true);
    }
    return this.deviceTheme;
  }

  private openXml(id: number, kind: string): CompiledXmlParser {
    return this.loadFile(requiredValue(this.lookup, id), `xml type ${kind}`, openApkXml);
  }

  private requireName(id: number): ResourceName {
    const name = this.nameOf(id);
    if (!name) throw new NotFoundException(`Unable to find resource ID #${hex(id)}`);
    return name;
  }

  private configure(delta: Configuration | null, screen: DisplayMetrics | null): void {
    const { configuration, metrics } = this;
    if (screen) metrics.setTo(screen);
    if (delta) configuration.updateFrom(delta);
    if (!configuration.locale) configuration.setLocale(Locale.getDefault());
    if (configuration.densityDpi !== 0) {
      metrics.densityDpi = configuration.densityDpi;
      metrics.density = Math.fround(configuration.densityDpi / DisplayMetrics.DENSITY_DEFAULT);
    }
    metrics.scaledDensity = Math.fround(metrics.density * (configuration.fontScale || 1));
    this.lookup = ResourceLookup.of(this.assets.apk, resourceTarget(configuration, metrics));
    this.colorLists = new WeakMap();
  }
}
