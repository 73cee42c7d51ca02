import type { PageSetup } from '@shared/network/pages';

/** `prompt` is the one way for a page to wait for an answer. One that begins so is a call to the device. */
export const CALL_PREFIX = '\u0001call:';

/** What runs in each frame before the page's own scripts. The app's names enter it only as JSON. */
export const pageScript = ({ interfaces }: PageSetup): string => `((prefix, interfaces) => {
  const ask = prompt.bind(window);
  const call = (...request) => {
    const { value, error } = JSON.parse(ask(prefix + JSON.stringify(request)) || '{}');
    if (error) throw new Error(error);
    return value;
  };
  for (const { name, methods } of interfaces)
    window[name] = Object.fromEntries(
      methods.map((method) => [method, (...values) => call(name, method, values)]),
    );
  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get: () => call(null, 'cookies', []),
    set: (cookie) => call(null, 'setCookie', [String(cookie)]),
  });
  let storage;
  const openStorage = () => {
    const stored = call(null, 'storage', []);
    if (stored === null) return null;
    const items = new Map(JSON.parse(stored));
    const save = () => void call(null, 'store', [JSON.stringify([...items])]);
    const methods = {
      getItem: (key) => items.get(String(key)) ?? null,
      setItem: (key, value) => save(items.set(String(key), String(value))),
      removeItem: (key) => save(items.delete(String(key))),
      clear: () => save(items.clear()),
      key: (index) => [...items.keys()][index] ?? null,
    };
    return new Proxy(Object.create(methods), {
      get: (target, key) => (key === 'length' ? items.size : (target[key] ?? items.get(key))),
      set: (_, key, value) => !methods.setItem(key, value),
      deleteProperty: (_, key) => !methods.removeItem(key),
      has: (target, key) => key in target || items.has(key),
      ownKeys: () => [...items.keys()],
      getOwnPropertyDescriptor: (_, key) =>
        items.has(key) ? { value: items.get(key), enumerable: true, configurable: true } : undefined,
    });
  };
  Object.defineProperty(window, 'localStorage', {
    configurable: true,
    get: () => (storage === undefined ? (storage = openStorage()) : storage),
  });
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection', 'WebTransport']) delete window[name];
  window.open = (url) => (url && location.assign(url), null);
  addEventListener('click', ({ target }) => target.closest?.('a[target=_blank]')?.removeAttribute('target'), true);
})(${JSON.stringify(CALL_PREFIX)}, ${JSON.stringify(interfaces)})`;

export const LEAVING_PREFIX = '\u0001leaving:';

/**
 * Keeps an address such as `tel:` from the browser, which would offer it to the host's programs.
 * It runs in a world of its own, where the page cannot undo it.
 */
export const LEAVING_SCRIPT = `navigation.addEventListener('navigate', (event) => {
  if (/^(https?|about|data|blob|javascript):/i.test(event.destination.url)) return;
  event.preventDefault();
  console.debug(${JSON.stringify(LEAVING_PREFIX)}, event.destination.url);
})`;
