/** An intent as text, in the `#Intent;…;end` form. */
import { classOf, stringOf } from '@vm';
import { Long } from '@java/lang/Long';
import { URISyntaxException } from '@java/net/URISyntaxException';
import { elementsOf } from '@java/util/Iterator';
import { Uri } from '../net/Uri';
import { ComponentName } from './ComponentName';
import type { Intent } from './Intent';

const URI_INTENT_SCHEME = 1;
/** Text from elsewhere may not grant access to URIs. */
const GRANT_FLAGS = 0xc3;

/** For each letter that marks an extra: its class, and how it is put. */
const EXTRAS = new Map<string, [string, (intent: Intent, key: string, text: string) => void]>([
  ['S', ['String', (intent, key, text) => intent.putExtra(key, text)]],
  ['B', ['Boolean', (intent, key, text) => intent.putBooleanExtra(key, text === 'true')]],
  ['b', ['Byte', (intent, key, text) => intent.putByteExtra(key, Number(text))]],
  ['c', ['Character', (intent, key, text) => intent.putCharExtra(key, text.charCodeAt(0))]],
  ['d', ['Double', (intent, key, text) => intent.putDoubleExtra(key, Number(text))]],
  ['f', ['Float', (intent, key, text) => intent.putFloatExtra(key, Math.fround(Number(text)))]],
  ['i', ['Integer', (intent, key, text) => intent.putIntExtra(key, Number(text))]],
  ['l', ['Long', (intent, key, text) => intent.putLongExtra(key, Long.parseLong(text))]],
  ['s', ['Short', (intent, key, text) => intent.putShortExtra(key, Number(text))]],
]);

export function intentToUri(intent: Intent, flags: number): string {
  const asScheme = (flags & URI_INTENT_SCHEME) !== 0;
  const scheme = asScheme ? intent.getScheme() : null;
  const data = (intent.getDataString() ?? '').slice(scheme ? scheme.length + 1 : 0);
  const parts: [string, string | null | undefined][] = [
    ['scheme', scheme],
    ['action', intent.getAction() === 'android.intent.action.VIEW' ? null : intent.getAction()],
    ...intent.categories.map((category): [string, string] => ['category', category]),
    ['type', intent.getType()],
    ['launchFlags', intent.getFlags() ? `0x${(intent.getFlags() >>> 0).toString(16)}` : null],
    ['package', intent.getPackage()],
    ['component', intent.getComponent()?.flattenToShortString()],
  ];
  const extras = intent.getExtras();
  for (const key of extras ? elementsOf(extras.keySet()) : []) {
    const value = extras?.get(key);
    const type = value === null ? '' : classOf(value as object).name;
    const letter = [...EXTRAS].find(([, [name]]) => `java.lang.${name}` === type)?.[0];
    if (letter) parts.push([`${letter}.${Uri.encode(key)}`, stringOf(value)]);
  }
  const text = parts.map(([name, value]) => {
    if (value === null || value === undefined) return '';
    return `${name}=${Uri.encode(value, name === 'type' || name === 'component' ? '/' : null)};`;
  });
  const tail = text.join('');
  return `${asScheme ? 'intent:' : ''}${data}${tail ? `#Intent;${tail}end` : ''}`;
}

/** Fills a new intent whose action is `ACTION_VIEW`. */
export function readIntentUri(intent: Intent, text: string, flags: number): Intent {
  const start = text.lastIndexOf('#Intent;');
  const hasScheme = text.startsWith('intent:');
  if (start < 0 || (flags & URI_INTENT_SCHEME && !hasScheme))
    return intent.setData(Uri.parse(text));
  let data = text.slice(hasScheme ? 'intent:'.length : 0, start);
  for (const part of text.slice(start + '#Intent;'.length).split(';')) {
    if (part === 'end')
      return data ? intent.setDataAndType(Uri.parse(data), intent.getType()) : intent;
    const [name, value = ''] = part.split(/=(.*)/s).map((each) => Uri.decode(each) ?? '');
    const extra = name[1] === '.' && EXTRAS.get(name[0]);
    if (extra) extra[1](intent, name.slice(2), value);
    else if (name === 'scheme' && hasScheme) data = `${value}:${data}`;
    else if (name === 'action') intent.setAction(value);
    else if (name === 'category') intent.addCategory(value);
    else if (name === 'type') intent.setType(value);
    else if (name === 'launchFlags') intent.setFlags(Number(value) & ~GRANT_FLAGS);
    else if (name === 'package') intent.setPackage(value);
    else if (name === 'component') intent.setComponent(ComponentName.unflattenFromString(value));
    else if (name !== 'sourceBounds' && name !== 'scheme') break;
  }
  throw new URISyntaxException().initURISyntaxException(text, 'illegal Intent URI format', start);
}
