/** Takes the host's keyboard to a device, through a hidden field so that input methods work. */
import { deviceKey, type DeviceKey } from './key-codes';
import { sendInput } from './send-input';

export function connectKeyboard(field: HTMLTextAreaElement, device: number, signal: AbortSignal) {
  const held = new Map<string, DeviceKey & { repeat: number }>();
  /** Tab passes over a screen that Tab reached, or the screen would trap the keyboard's user. */
  let takesTab = false;
  /** Ctrl+V pastes the host's clipboard, unless the last copy was made on the device. */
  let hasCopied = false;

  const release = (code: string) => {
    const key = held.get(code);
    if (key) sendInput(device, { type: 'key', action: 'up', ...key, repeat: 0 });
    held.delete(code);
  };

  const press = (event: KeyboardEvent) => {
    if (event.key === 'F6') {
      event.preventDefault();
      field.closest('section')?.querySelector<HTMLElement>('[role=toolbar] button')?.focus();
      return;
    }
    const shortcut = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : null;
    const isForHost = (event.key === 'Tab' && !takesTab) || (shortcut === 'v' && !hasCopied);
    const key = event.isComposing || isForHost ? null : deviceKey(event);
    if (!key) return;
    event.preventDefault();
    hasCopied ||= shortcut === 'c' || shortcut === 'x';
    const repeat = event.repeat ? (held.get(event.code)?.repeat ?? 0) + 1 : 0;
    held.set(event.code, { ...key, repeat });
    sendInput(device, { type: 'key', action: 'down', ...key, repeat });
    // macOS reports no release of a key that was pressed with Command.
    if (event.metaKey) release(event.code);
  };

  const sendText = () => {
    if (field.value) sendInput(device, { type: 'text', text: field.value });
    field.value = '';
  };

  const leave = () => {
    for (const code of held.keys()) release(code);
    takesTab = hasCopied = false;
  };

  const options = { signal };
  field.addEventListener('keydown', press, options);
  field.addEventListener('keyup', ({ code }) => release(code), options);
  field.addEventListener(
    'input',
    (event) => (event as InputEvent).isComposing || sendText(),
    options,
  );
  field.addEventListener('compositionend', sendText, options);
  field.addEventListener('blur', leave, options);

  return {
    /** For when the user points at the screen. */
    capture() {
      field.focus({ preventScroll: true });
      takesTab = true;
    },
  };
}
