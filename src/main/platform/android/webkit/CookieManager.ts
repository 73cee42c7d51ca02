import { api, java, JavaObject, processLocal } from '@vm';
import { fileCookiesNeedConsent } from '@rules/interface';
import { FILE_ORIGIN } from '@shared/network/pages';
import { JavaBoolean } from '@java/lang/Boolean';
import { runnable } from '@java/lang/Runnable';
import { cookiesIn, pathMatches } from '@java/net/CookieManager';
import type { HttpCookie } from '@java/net/HttpCookie';
import type { Context } from '../content/Context';
import { Handler } from '../os/Handler';
import { toBrowser } from './page/page-urls';
import type { ValueCallback } from './WebChromeClient';
import type { WebView } from './WebView';

type Callback = ValueCallback<JavaBoolean> | null;

const fileScheme = processLocal(() => ({ hasCookies: !fileCookiesNeedConsent() }));

function locate(given: string): URL | null {
  const url = /^file:/i.test(given) ? (toBrowser(given) ?? given) : given;
  if (url.startsWith(`${FILE_ORIGIN}/`) && !fileScheme().hasCookies) return null;
  const whole = url.includes('://') ? url : `http://${url.replace(/^\./, '')}`;
  return URL.canParse(whole) ? new URL(whole) : null;
}

function report(callback: Callback, outcome: boolean): void {
  if (callback)
    new Handler()
      .initOnThisThread()
      .post(runnable(() => callback.onReceiveValue(JavaBoolean.valueOf(outcome))));
}

const isWithin = (host: string, domain: string) => host === domain || host.endsWith(`.${domain}`);
const instance = processLocal(() => new CookieManager());

/** The cookies of a process's WebViews. The browser keeps none. */
@java('android.webkit.CookieManager')
export class CookieManager extends JavaObject {
  private jar: { cookie: HttpCookie; isForSubdomains: boolean }[] = [];
  private accepts = true;

  @api('()Landroid/webkit/CookieManager;') static getInstance(): CookieManager {
    return instance();
  }
  @api('(Z)V', { since: 12 }) static setAcceptFileSchemeCookies(accepts: boolean): void {
    fileScheme().hasCookies = accepts;
  }
  @api('()Z', { since: 12 }) static allowFileSchemeCookies(): boolean {
    return fileScheme().hasCookies;
  }
  @api('(Z)V') setAcceptCookie(accepts: boolean): void {
    this.accepts = accepts;
  }
  @api('()Z') acceptCookie(): boolean {
    return this.accepts;
  }
  @api('(Landroid/webkit/WebView;Z)V', { since: 21 }) setAcceptThirdPartyCookies(
    view: WebView,
    accepts: boolean,
  ): void {
    view.acceptsThirdPartyCookies = accepts;
  }
  @api('(Landroid/webkit/WebView;)Z', { since: 21 }) acceptThirdPartyCookies(
    view: WebView,
  ): boolean {
    return view.acceptsThirdPartyCookies;
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)V')
  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/webkit/ValueCallback;)V', { since: 21 })
  setCookie(url: string, text: string, callback: Callback = null): void {
    const [[cookie], place] = [cookiesIn(text), locate(url)];
    const domain = cookie?.getDomain()?.replace(/^\./, '');
    if (!cookie || !place || !this.accepts || (domain && !isWithin(place.hostname, domain)))
      return report(callback, false);
    cookie.setDomain(domain || place.hostname);
    cookie.setPath(cookie.getPath() ?? (place.pathname.replace(/\/[^/]*$/, '') || '/'));
    this.jar = [
      ...this.jar.filter((each) => !each.cookie.equals(cookie)),
      { cookie, isForSubdomains: Boolean(domain) },
    ];
    report(callback, true);
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') getCookie(url: string): string | null {
    return this.cookiesFor(url, true) || null;
  }
  @api('()Z') hasCookies(): boolean {
    return this.jar.some(({ cookie }) => !cookie.hasExpired());
  }
  @api('(Landroid/webkit/ValueCallback;)V', { since: 21 })
  @api('removeAllCookie()V')
  removeAllCookies(callback: Callback = null): void {
    report(callback, this.jar.splice(0).length > 0);
  }
  @api('(Landroid/webkit/ValueCallback;)V', { since: 21 })
  @api('removeSessionCookie()V')
  removeSessionCookies(callback: Callback = null): void {
    const { length } = this.jar;
    this.jar = this.jar.filter(({ cookie }) => cookie.getMaxAge() !== -1n);
    report(callback, this.jar.length < length);
  }
  @api('()V', { since: 21 }) @api('removeExpiredCookie()V') flush(): void {
    this.jar = this.jar.filter(({ cookie }) => !cookie.hasExpired());
  }

  cookiesFor(url: string, isForHttp: boolean): string {
    const place = locate(url);
    if (!place || !this.accepts) return '';
    return this.jar
      .filter(
        ({ cookie, isForSubdomains }) =>
          (isForSubdomains
            ? isWithin(place.hostname, cookie.getDomain() ?? '')
            : place.hostname === cookie.getDomain()) &&
          pathMatches(place.pathname, cookie.getPath() ?? '/') &&
          !cookie.hasExpired() &&
          (isForHttp || !cookie.isHttpOnly()) &&
          (!cookie.getSecure() || place.protocol === 'https:'),
      )
      .map(({ cookie }) => `${cookie.getName()}=${cookie.getValue()}`)
      .join('; ');
  }
}

@java('android.webkit.CookieSyncManager', { final: true })
export class CookieSyncManager extends JavaObject {
  @api('(Landroid/content/Context;)Landroid/webkit/CookieSyncManager;')
  @api('getInstance()Landroid/webkit/CookieSyncManager;')
  static createInstance(_context?: Context): CookieSyncManager {
    return new CookieSyncManager();
  }
  @api('()V') @api('startSync()V') @api('stopSync()V') sync(): void {
    CookieManager.getInstance().flush();
  }
}
