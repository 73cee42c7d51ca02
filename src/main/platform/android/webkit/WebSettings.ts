import { webViewReadsNoFiles } from '@rules/network';
import { api, field, gap, java, JavaObject } from '@vm';
import { Enum } from '@java/lang/Enum';
import type { Context } from '../content/Context';
import { Build, BuildVersion } from '../os/Build';

@java('android.webkit.WebSettings$RenderPriority', { final: true })
export class RenderPriority extends Enum {
  @field('Landroid/webkit/WebSettings$RenderPriority;') static readonly NORMAL =
    new RenderPriority().initEnum('NORMAL', 0);
  @field('Landroid/webkit/WebSettings$RenderPriority;') static readonly HIGH =
    new RenderPriority().initEnum('HIGH', 1);
  @field('Landroid/webkit/WebSettings$RenderPriority;') static readonly LOW =
    new RenderPriority().initEnum('LOW', 2);
}

@java('android.webkit.WebSettings$PluginState', { since: 8, final: true })
export class PluginState extends Enum {
  @field('Landroid/webkit/WebSettings$PluginState;') static readonly ON =
    new PluginState().initEnum('ON', 0);
  @field('Landroid/webkit/WebSettings$PluginState;') static readonly ON_DEMAND =
    new PluginState().initEnum('ON_DEMAND', 1);
  @field('Landroid/webkit/WebSettings$PluginState;') static readonly OFF =
    new PluginState().initEnum('OFF', 2);
}

@java('android.webkit.WebSettings$LayoutAlgorithm', { final: true })
export class LayoutAlgorithm extends Enum {
  @field('Landroid/webkit/WebSettings$LayoutAlgorithm;') static readonly NORMAL =
    new LayoutAlgorithm().initEnum('NORMAL', 0);
  @field('Landroid/webkit/WebSettings$LayoutAlgorithm;') static readonly SINGLE_COLUMN =
    new LayoutAlgorithm().initEnum('SINGLE_COLUMN', 1);
  @field('Landroid/webkit/WebSettings$LayoutAlgorithm;') static readonly NARROW_COLUMNS =
    new LayoutAlgorithm().initEnum('NARROW_COLUMNS', 2);
  @field('Landroid/webkit/WebSettings$LayoutAlgorithm;', { since: 19 })
  static readonly TEXT_AUTOSIZING = new LayoutAlgorithm().initEnum('TEXT_AUTOSIZING', 3);
}

const usualAgent = () =>
  `Mozilla/5.0 (Linux; Android ${BuildVersion.RELEASE}; ${Build.MODEL}; wv) AppleWebKit/537.36 (KHTML, like Gecko) Version/4.0 Chrome/120.0.0.0 Mobile Safari/537.36`;

/** The inert settings concern caches, plug-ins, pinching and saved forms, of which a page here has none. */
@java('android.webkit.WebSettings')
export class WebSettings extends JavaObject {
  private runsScripts = false;
  private isWide = false;
  private hasStorage = false;
  private readsFiles = !webViewReadsNoFiles();
  private isOffline = false;
  private agent: string | null = null;
  private readonly kept = new Map<string, unknown>();

  constructor(private readonly changed: () => void) {
    super();
  }

  @api('(Landroid/content/Context;)Ljava/lang/String;', { since: 17 }) static getDefaultUserAgent(
    _context: Context,
  ): string {
    return usualAgent();
  }
  @api('()Ljava/lang/String;', { since: 3 }) getUserAgentString(): string {
    return this.agent || usualAgent();
  }
  @api('(Ljava/lang/String;)V', { since: 3 }) setUserAgentString(agent: string | null): void {
    this.agent = agent;
    this.changed();
  }
  @api('()Z') getJavaScriptEnabled(): boolean {
    return this.runsScripts;
  }
  @api('(Z)V') setJavaScriptEnabled(value: boolean): void {
    this.runsScripts = value;
    this.changed();
  }
  @api('()Z') getUseWideViewPort(): boolean {
    return this.isWide;
  }
  @api('(Z)V') setUseWideViewPort(value: boolean): void {
    this.isWide = value;
    this.changed();
  }
  @api('()Z', { since: 7 }) getDomStorageEnabled(): boolean {
    return this.hasStorage;
  }
  @api('(Z)V', { since: 7 }) setDomStorageEnabled(value: boolean): void {
    this.hasStorage = value;
  }
  @api('()Z', { since: 3 }) getAllowFileAccess(): boolean {
    return this.readsFiles;
  }
  @api('(Z)V', { since: 3 }) setAllowFileAccess(value: boolean): void {
    this.readsFiles = value;
  }
  @api('()Z', { since: 8 }) getBlockNetworkLoads(): boolean {
    return this.isOffline;
  }
  @api('(Z)V', { since: 8 }) setBlockNetworkLoads(value: boolean): void {
    this.isOffline = value;
  }
  @api('()I') getCacheMode(): number {
    return (this.kept.get('CacheMode') ?? -1) as number;
  }
  @api('(I)V', { inert: true }) setCacheMode(value: number): void {
    this.kept.set('CacheMode', value);
  }
  @api('()I', { since: 21 }) getMixedContentMode(): number {
    return (this.kept.get('MixedContentMode') ?? 1) as number;
  }
  @api('(I)V', { since: 21, inert: true }) setMixedContentMode(value: number): void {
    this.kept.set('MixedContentMode', value);
  }
  @api('()Z', { since: 3 }) getBuiltInZoomControls(): boolean {
    return (this.kept.get('BuiltInZoomControls') ?? false) as boolean;
  }
  @api('(Z)V', { since: 3, inert: true }) setBuiltInZoomControls(value: boolean): void {
    this.kept.set('BuiltInZoomControls', value);
  }
  @api('()Z', { since: 11 }) getDisplayZoomControls(): boolean {
    return (this.kept.get('DisplayZoomControls') ?? true) as boolean;
  }
  @api('(Z)V', { since: 11, inert: true }) setDisplayZoomControls(value: boolean): void {
    this.kept.set('DisplayZoomControls', value);
  }
  @api('()Z', { since: 7 }) getLoadWithOverviewMode(): boolean {
    return (this.kept.get('LoadWithOverviewMode') ?? false) as boolean;
  }
  @api('(Z)V', { since: 7, inert: true }) setLoadWithOverviewMode(value: boolean): void {
    this.kept.set('LoadWithOverviewMode', value);
  }
  @api('()Z', { since: 5 }) getDatabaseEnabled(): boolean {
    return (this.kept.get('DatabaseEnabled') ?? false) as boolean;
  }
  @api('(Z)V', { since: 5, inert: true }) setDatabaseEnabled(value: boolean): void {
    this.kept.set('DatabaseEnabled', value);
  }
  @api('()Z') getJavaScriptCanOpenWindowsAutomatically(): boolean {
    return (this.kept.get('JavaScriptCanOpenWindowsAutomatically') ?? false) as boolean;
  }
  @api('(Z)V', { inert: true }) setJavaScriptCanOpenWindowsAutomatically(value: boolean): void {
    this.kept.set('JavaScriptCanOpenWindowsAutomatically', value);
  }
  @api('()Z') getLoadsImagesAutomatically(): boolean {
    return true;
  }
  @api('(Z)V') setLoadsImagesAutomatically(value: boolean): void {
    if (!value) gap(`WebSettings.setLoadsImagesAutomatically(${value})`);
  }
  @api('()Z') getBlockNetworkImage(): boolean {
    return false;
  }
  @api('(Z)V') setBlockNetworkImage(value: boolean): void {
    if (value) gap(`WebSettings.setBlockNetworkImage(${value})`);
  }
  @api('()I', { since: 14 }) getTextZoom(): number {
    return 100;
  }
  @api('(I)V', { since: 14 }) setTextZoom(value: number): void {
    if (value !== 100) gap(`WebSettings.setTextZoom(${value})`);
  }
  @api('()I') getDefaultFontSize(): number {
    return 16;
  }
  @api('(I)V') setDefaultFontSize(value: number): void {
    if (value !== 16) gap(`WebSettings.setDefaultFontSize(${value})`);
  }
  @api('()Ljava/lang/String;') getDefaultTextEncodingName(): string {
    return (this.kept.get('DefaultTextEncodingName') ?? 'UTF-8') as string;
  }
  @api('(Ljava/lang/String;)V', { inert: true }) setDefaultTextEncodingName(value: string): void {
    this.kept.set('DefaultTextEncodingName', value);
  }
  @api('setSupportZoom(Z)V', { inert: true })
  @api('setSupportMultipleWindows(Z)V', { inert: true })
  @api('setAppCacheEnabled(Z)V', { since: 7, inert: true })
  @api('setAppCachePath(Ljava/lang/String;)V', { since: 7, inert: true })
  @api('setAppCacheMaxSize(J)V', { since: 7, inert: true })
  @api('setDatabasePath(Ljava/lang/String;)V', { since: 5, inert: true })
  @api('setGeolocationEnabled(Z)V', { since: 5, inert: true })
  @api('setGeolocationDatabasePath(Ljava/lang/String;)V', { since: 5, inert: true })
  @api('setSaveFormData(Z)V', { inert: true })
  @api('setSavePassword(Z)V', { inert: true })
  @api('setRenderPriority(Landroid/webkit/WebSettings$RenderPriority;)V', { inert: true })
  @api('setPluginState(Landroid/webkit/WebSettings$PluginState;)V', { since: 8, inert: true })
  @api('setLayoutAlgorithm(Landroid/webkit/WebSettings$LayoutAlgorithm;)V', { inert: true })
  @api('setNeedInitialFocus(Z)V', { inert: true })
  @api('setAllowContentAccess(Z)V', { since: 11, inert: true })
  @api('setAllowFileAccessFromFileURLs(Z)V', { since: 16, inert: true })
  @api('setAllowUniversalAccessFromFileURLs(Z)V', { since: 16, inert: true })
  @api('setMediaPlaybackRequiresUserGesture(Z)V', { since: 17, inert: true })
  @api('setSafeBrowsingEnabled(Z)V', { since: 26, inert: true })
  ignore(_value: unknown): void {}
}
