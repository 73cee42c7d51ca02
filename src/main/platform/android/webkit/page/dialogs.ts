import type { PageEvent } from '@shared/network/pages';
import { java, JavaObject } from '@vm';
import { AlertDialogBuilder } from '../../app/AlertDialogBuilder';
import { DialogClickListener, OnCancelListener } from '../../content/DialogInterface';
import { EditText } from '../../widget/EditText';
import { JsPromptResult } from '../WebChromeClient';
import type { WebView } from '../WebView';

@java('dreamlab.PageDialogAnswer', {
  hidden: true,
  implements: [DialogClickListener, OnCancelListener],
})
class Answer extends JavaObject {
  constructor(private readonly action: () => void) {
    super();
  }
  onClick(): void {
    this.action();
  }
  onCancel(): void {
    this.action();
  }
}

/** With no WebChromeClient a page's dialogs are cancelled unseen, as on Android. */
export function showPageDialog(
  view: WebView,
  { kind, message, suggestion }: PageEvent & { type: 'dialog' },
): void {
  const result = new JsPromptResult((accepted, text) =>
    view.page.send({ type: 'answer', accepted, text }),
  );
  const client = view.getWebChromeClient();
  const url = view.getUrl() ?? '';
  if (!client) return kind === 'beforeunload' ? result.confirm() : result.cancel();
  const handler = {
    alert: 'onJsAlert',
    confirm: 'onJsConfirm',
    beforeunload: 'onJsBeforeUnload',
  } as const;
  if (
    kind === 'prompt'
      ? client.onJsPrompt(view, url, message, suggestion, result)
      : client[handler[kind]](view, url, message, result)
  )
    return;

  const field = kind === 'prompt' ? new EditText().initEditText(view.getContext()) : null;
  const cancel = new Answer(() => result.cancel());
  const site = /^(https?:\/\/[^/]*|file:\/\/)/.exec(url)?.[0];
  const builder = new AlertDialogBuilder()
    .initAlertDialogBuilder(view.getContext())
    .setTitle(site ? `The page at "${site}" says:` : 'JavaScript')
    .setMessage(message)
    .setOnCancelListener(cancel)
    .setPositiveButton('OK', new Answer(() => result.confirmWith(String(field?.getText() ?? ''))));
  if (kind !== 'alert') builder.setNegativeButton('Cancel', cancel);
  field?.setText(suggestion);
  (field ? builder.setView(field) : builder).show();
}
