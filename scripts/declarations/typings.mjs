// NativeScript's typings of Android, whose tags give the levels above the SDK's. They start at 21.
import { readFileSync } from 'node:fs';

const TYPINGS = new URL(
  '../../node_modules/@nativescript/types-android/lib/android/android-platform-21-37-merged.d.ts',
  import.meta.url,
);

/** By class and member name, the levels and literal values that the typings give. */
export function readTypings() {
  const classes = new Map();
  const scopes = [];
  let since;
  for (const line of readFileSync(TYPINGS, 'utf8').split('\n')) {
    since = Number(/@since (\d+)/.exec(line)?.[1]) || since;
    const [, indent, kind, name] =
      /^(\t*)(?:declare |export )(?:abstract )?(module|namespace|class) (\w+)/.exec(line) ?? [];
    const [, member, rest] = /^\t+public (?:static )?(\w+)(.*)/.exec(line) ?? [];
    if (name) {
      scopes.length = indent.length;
      const path =
        scopes.map((each) => each.name + (/^[A-Z]/.test(each.name) ? '$' : '/')).join('') + name;
      const scope = { name, since, members: new Map() };
      scopes.push(scope);
      if (kind === 'class') classes.set(path, scope);
    } else if (member) {
      const { members, since: ofClass } = scopes.at(-1);
      const value = /^: (".*"|-?\d+);/.exec(rest)?.[1];
      members.set(member, [
        ...(members.get(member) ?? []),
        { since: since ?? ofClass, value, isMethod: /^[(<]/.test(rest) },
      ]);
    }
    if (name || member) since = undefined;
  }
  return classes;
}
