import { api, java, JavaObject } from '@vm';

@java('android.webkit.URLUtil', { final: true })
export class URLUtil extends JavaObject {
  @api('(Ljava/lang/String;)Z') static isHttpUrl(url: string | null): boolean {
    return /^http:\/\//i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isHttpsUrl(url: string | null): boolean {
    return /^https:\/\//i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isNetworkUrl(url: string | null): boolean {
    return /^https?:\/\//i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isAssetUrl(url: string | null): boolean {
    return /^file:\/\/\/android_asset\//i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isFileUrl(url: string | null): boolean {
    return /^file:(?!\/\/\/android_asset\/)/i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isAboutUrl(url: string | null): boolean {
    return /^about:/i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isDataUrl(url: string | null): boolean {
    return /^data:/i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isJavaScriptUrl(url: string | null): boolean {
    return /^javascript:/i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isContentUrl(url: string | null): boolean {
    return /^content:/i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Z') static isValidUrl(url: string | null): boolean {
    return /^(https?:\/\/|file:|about:|javascript:|content:)/i.test(url ?? '');
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') static stripAnchor(url: string): string {
    return url.replace(/#.*/s, '');
  }
}
