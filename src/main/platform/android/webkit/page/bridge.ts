/** What a page's scripts may call on the device: the app's interfaces, cookies and local storage. */
import { interfaceMethodsNeedAnnotation } from '@rules/network';
import { asThrowable, classOf, type JavaMethod } from '@vm';
import { signedBytes } from '@java/io/bytes';
import { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import { FileOutputStream } from '@java/io/FileOutputStream';
import { readAll } from '@java/io/InputStream';
import { publicMethods } from '@java/lang/reflect/members';
import { annotationsOf } from '@java/lang/reflect/metadata';
import { writeLog } from '../../util/logcat';
import { CookieManager } from '../CookieManager';
import type { WebView } from '../WebView';

const LARGEST_STORAGE = 5 * 1024 * 1024;

const isMarked = (method: JavaMethod) =>
  annotationsOf(method)?.set.runtime.some(
    ({ type }) => type === 'Landroid/webkit/JavascriptInterface;',
  ) ?? false;

/** Objects never cross to the page, so it cannot get from an interface to reflection. */
export const exposedMethods = (target: object): JavaMethod[] =>
  publicMethods(classOf(target)).filter(
    (method) =>
      method.owner.name !== 'java.lang.Object' &&
      (isMarked(method) || !interfaceMethodsNeedAnnotation()),
  );

function toJava(descriptor: string, value: unknown): unknown {
  const number = typeof value === 'number' ? value : 0;
  if (descriptor === 'Z') return value === true;
  if (descriptor === 'J') return BigInt(Math.trunc(number));
  if (descriptor === 'D' || descriptor === 'F') return number;
  if (descriptor.length === 1) return number | 0;
  if (descriptor !== 'Ljava/lang/String;' || value === null) return null;
  return typeof value === 'object' ? 'undefined' : String(value);
}

function callInterface(target: object | undefined, name: string, values: unknown[]): object {
  const method =
    target &&
    exposedMethods(target).find(
      (each) => each.name === name && each.type.parameters.length === values.length,
    );
  if (!method) return { error: `Error invoking ${name}: Method not found` };
  try {
    const result = method.invoke(
      target,
      method.type.parameters.map((type, index) => toJava(type, values[index])),
    );
    if (typeof result === 'bigint') return { value: Number(result) };
    return { value: typeof result === 'object' ? null : result };
  } catch (error) {
    writeLog('W', 'System.err', String(asThrowable(error)));
    return { error: `Error invoking ${name}: Java exception was raised during method invocation` };
  }
}

function callDevice(view: WebView, url: string, name: string, text: string): unknown {
  if (name === 'cookies') return CookieManager.getInstance().cookiesFor(url, false);
  if (name === 'setCookie')
    return /;\s*httponly/i.test(text) ? null : CookieManager.getInstance().setCookie(url, text);
  if (!view.getSettings().getDomStorageEnabled() || !URL.canParse(url)) return null;
  const folder = view.getContext().getDir('webview', 0).getPath();
  const path = `${folder}/${new URL(url).origin.replace(/[^\w.-]/g, '_')}.localstorage`;
  if (name === 'storage')
    return new File().initFile(path).exists()
      ? Buffer.from(readAll(new FileInputStream().initFileInputStream(path))).toString()
      : '[]';
  if (text.length > LARGEST_STORAGE) return null;
  const stream = new FileOutputStream().initFileOutputStream(path);
  stream.writeArray(signedBytes(Buffer.from(text)));
  return stream.close();
}

function parseCall(json: string): [string | null, string, unknown[]] | null {
  try {
    const [owner, name, values] = JSON.parse(json) as unknown[];
    return Array.isArray(values)
      ? [owner === null ? null : String(owner), String(name), values]
      : null;
  } catch {
    return null;
  }
}

/** `json` is the page's, and may be anything. `url` is its frame's, as the browser gives it. */
export function answerCall(view: WebView, json: string, url: string): string {
  const call = parseCall(json);
  if (!call) return '{}';
  const [owner, name, values] = call;
  if (owner !== null)
    return JSON.stringify(callInterface(view.page.interfaces.get(owner), name, values));
  return JSON.stringify({
    value: callDevice(view, url, name, typeof values[0] === 'string' ? values[0] : ''),
  });
}
