import type { PageEvent } from '@shared/network/pages';
import { api, field, java, javaInterface, JavaObject } from '@vm';
import { Enum } from '@java/lang/Enum';
import type { WebView } from './WebView';

export interface ValueCallback<T> {
  onReceiveValue(value: T): void;
}
export const ValueCallback = javaInterface<ValueCallback<unknown>>('android.webkit.ValueCallback', {
  since: 7,
  methods: { onReceiveValue: '(Ljava/lang/Object;)V' },
});

@java('android.webkit.JsResult')
export class JsResult extends JavaObject {
  constructor(private reply: ((accepted: boolean, text: string) => void) | null) {
    super();
  }

  @api('()V') confirm(): void {
    this.finish(true, '');
  }
  @api('()V') cancel(): void {
    this.finish(false, '');
  }

  protected finish(accepted: boolean, text: string): void {
    this.reply?.(accepted, text);
    this.reply = null;
  }
}

@java('android.webkit.JsPromptResult')
export class JsPromptResult extends JsResult {
  @api('confirm(Ljava/lang/String;)V') confirmWith(text: string | null): void {
    this.finish(true, text ?? '');
  }
}

@java('android.webkit.ConsoleMessage$MessageLevel', { since: 8, final: true })
export class MessageLevel extends Enum {
  @field('Landroid/webkit/ConsoleMessage$MessageLevel;') static readonly TIP =
    new MessageLevel().initEnum('TIP', 0);
  @field('Landroid/webkit/ConsoleMessage$MessageLevel;') static readonly LOG =
    new MessageLevel().initEnum('LOG', 1);
  @field('Landroid/webkit/ConsoleMessage$MessageLevel;') static readonly WARNING =
    new MessageLevel().initEnum('WARNING', 2);
  @field('Landroid/webkit/ConsoleMessage$MessageLevel;') static readonly ERROR =
    new MessageLevel().initEnum('ERROR', 3);
  @field('Landroid/webkit/ConsoleMessage$MessageLevel;') static readonly DEBUG =
    new MessageLevel().initEnum('DEBUG', 4);
}

@java('android.webkit.ConsoleMessage', { since: 8 })
export class ConsoleMessage extends JavaObject {
  private said!: PageEvent & { type: 'console' };

  static of(said: PageEvent & { type: 'console' }): ConsoleMessage {
    return Object.assign(new ConsoleMessage(), { said });
  }

  @api('()Ljava/lang/String;') message(): string {
    return this.said.message;
  }
  @api('()Ljava/lang/String;') sourceId(): string {
    return this.said.source;
  }
  @api('()I') lineNumber(): number {
    return this.said.line;
  }
  @api('()Landroid/webkit/ConsoleMessage$MessageLevel;') messageLevel(): MessageLevel {
    const levels: Record<string, MessageLevel> = {
      error: MessageLevel.ERROR,
      warning: MessageLevel.WARNING,
      debug: MessageLevel.TIP,
    };
    return levels[this.said.level] ?? MessageLevel.LOG;
  }
}

@java('android.webkit.WebChromeClient', { newable: true })
export class WebChromeClient extends JavaObject {
  @api('(Landroid/webkit/WebView;I)V') onProgressChanged(_view: WebView, _progress: number): void {}
  @api('(Landroid/webkit/WebView;Ljava/lang/String;)V') onReceivedTitle(
    _view: WebView,
    _title: string,
  ): void {}
  @api('(Landroid/webkit/WebView;Ljava/lang/String;Ljava/lang/String;Landroid/webkit/JsResult;)Z')
  onJsAlert(_view: WebView, _url: string, _message: string, _result: JsResult): boolean {
    return false;
  }
  @api('(Landroid/webkit/WebView;Ljava/lang/String;Ljava/lang/String;Landroid/webkit/JsResult;)Z')
  onJsConfirm(_view: WebView, _url: string, _message: string, _result: JsResult): boolean {
    return false;
  }
  @api('(Landroid/webkit/WebView;Ljava/lang/String;Ljava/lang/String;Landroid/webkit/JsResult;)Z')
  onJsBeforeUnload(_view: WebView, _url: string, _message: string, _result: JsResult): boolean {
    return false;
  }
  @api(
    '(Landroid/webkit/WebView;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Landroid/webkit/JsPromptResult;)Z',
  )
  onJsPrompt(
    _view: WebView,
    _url: string,
    _message: string,
    _suggestion: string,
    _result: JsPromptResult,
  ): boolean {
    return false;
  }
  @api('(Landroid/webkit/ConsoleMessage;)Z', { since: 8 }) onConsoleMessage(
    message: ConsoleMessage,
  ): boolean {
    this.onConsoleText(message.message(), message.lineNumber(), message.sourceId());
    return false;
  }
  @api('onConsoleMessage(Ljava/lang/String;ILjava/lang/String;)V', { since: 7 }) onConsoleText(
    _message: string,
    _line: number,
    _source: string,
  ): void {}
}
