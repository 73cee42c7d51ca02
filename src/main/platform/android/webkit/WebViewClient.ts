import { api, java, JavaObject } from '@vm';
import { forward } from '@java/io/steps';
import type { Bitmap } from '../graphics/Bitmap';
import type { KeyEvent } from '../view/KeyEvent';
import type { PageRequest, WebResourceError, WebResourceResponse } from './resources';
import type { WebView } from './WebView';

@java('android.webkit.WebViewClient', { newable: true })
export class WebViewClient extends JavaObject {
  @api('(Landroid/webkit/WebView;Ljava/lang/String;)Z') shouldOverrideUrlLoading(
    _view: WebView,
    _url: string,
  ): boolean {
    return false;
  }
  @api('shouldOverrideUrlLoading(Landroid/webkit/WebView;Landroid/webkit/WebResourceRequest;)Z', {
    since: 24,
  })
  shouldOverrideRequest(view: WebView, request: PageRequest): boolean {
    return this.shouldOverrideUrlLoading(view, request.getUrl().toString());
  }
  @api(
    'shouldInterceptRequest(Landroid/webkit/WebView;Ljava/lang/String;)Landroid/webkit/WebResourceResponse;',
    { since: 11, blocks: true },
  )
  shouldInterceptUrl(_view: WebView, _url: string): WebResourceResponse | null {
    return null;
  }
  @api(
    '(Landroid/webkit/WebView;Landroid/webkit/WebResourceRequest;)Landroid/webkit/WebResourceResponse;',
    { since: 21, blocks: true },
  )
  shouldInterceptRequest(view: WebView, request: PageRequest): WebResourceResponse | null {
    return forward(this as WebViewClient, 'shouldInterceptUrl', view, request.getUrl().toString());
  }
  @api('(Landroid/webkit/WebView;Landroid/view/KeyEvent;)Z') shouldOverrideKeyEvent(
    _view: WebView,
    _event: KeyEvent,
  ): boolean {
    return false;
  }
  @api('(Landroid/webkit/WebView;Ljava/lang/String;Landroid/graphics/Bitmap;)V') onPageStarted(
    _view: WebView,
    _url: string,
    _icon: Bitmap | null,
  ): void {}
  @api('(Landroid/webkit/WebView;Ljava/lang/String;)V') onPageFinished(
    _view: WebView,
    _url: string,
  ): void {}
  @api('(Landroid/webkit/WebView;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V', {
    since: 12,
  })
  onReceivedLoginRequest(
    _view: WebView,
    _realm: string,
    _account: string | null,
    _details: string,
  ): void {}
  @api('(Landroid/webkit/WebView;Ljava/lang/String;)V') onLoadResource(
    _view: WebView,
    _url: string,
  ): void {}
  @api('(Landroid/webkit/WebView;Ljava/lang/String;Z)V') doUpdateVisitedHistory(
    _view: WebView,
    _url: string,
    _isReload: boolean,
  ): void {}
  @api('(Landroid/webkit/WebView;ILjava/lang/String;Ljava/lang/String;)V') onReceivedError(
    _view: WebView,
    _code: number,
    _description: string,
    _url: string,
  ): void {}
  @api(
    'onReceivedError(Landroid/webkit/WebView;Landroid/webkit/WebResourceRequest;Landroid/webkit/WebResourceError;)V',
    { since: 23 },
  )
  onRequestError(view: WebView, request: PageRequest, error: WebResourceError): void {
    if (request.isForMainFrame())
      this.onReceivedError(
        view,
        error.getErrorCode(),
        error.getDescription(),
        request.getUrl().toString(),
      );
  }
  @api(
    '(Landroid/webkit/WebView;Landroid/webkit/WebResourceRequest;Landroid/webkit/WebResourceResponse;)V',
    { since: 23 },
  )
  onReceivedHttpError(
    _view: WebView,
    _request: PageRequest,
    _response: WebResourceResponse,
  ): void {}
}
