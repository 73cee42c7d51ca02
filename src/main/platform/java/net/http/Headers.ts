import { listOf } from '@java/util/ArrayList';
import { Collections } from '@java/util/Collections';
import { Comparator } from '@java/util/Comparator';
import type { List } from '@java/util/List';
import type { JavaMap } from '@java/util/Map';
import { TreeMap } from '@java/util/TreeMap';
import { java, JavaObject } from '@vm';

@java('com.android.okhttp.internal.JavaNetHeaders$1', { hidden: true, implements: [Comparator] })
class NameOrder extends JavaObject {
  compare(first: string | null, second: string | null): number {
    const [a, b] = [first, second].map((name) => (name === null ? '' : ` ${name.toLowerCase()}`));
    return a < b ? -1 : Number(a > b);
  }
}

/** The headers of a message, in order. Names match in any case. */
export class Headers {
  constructor(public lines: [name: string, value: string][] = []) {}

  all(name: string): string[] {
    const wanted = name.toLowerCase();
    return this.lines.filter(([each]) => each.toLowerCase() === wanted).map(([, value]) => value);
  }

  /** The last of that name. */
  get(name: string): string | null {
    return this.all(name).at(-1) ?? null;
  }

  add(name: string, value: string): void {
    this.lines.push([name, value]);
  }

  remove(...names: string[]): void {
    const unwanted = names.map((name) => name.toLowerCase());
    this.lines = this.lines.filter(([each]) => !unwanted.includes(each.toLowerCase()));
  }

  set(name: string, value: string): void {
    this.remove(name);
    this.add(name, value);
  }

  /** Gives whether it was missing. */
  fill(name: string, value: string): boolean {
    return this.get(name) === null && this.lines.push([name, value]) > 0;
  }

  copy(): Headers {
    return new Headers([...this.lines]);
  }

  /** A response's status line goes under the name null. */
  toMap(statusLine?: string): JavaMap<string | null, List<string>> {
    const map = new TreeMap<string | null, List<string>>().initTreeMap(new NameOrder());
    for (const [name] of this.lines)
      map.put(name, Collections.unmodifiableList(listOf(this.all(name))));
    if (statusLine) map.put(null, listOf([statusLine]));
    return Collections.unmodifiableMap(map);
  }
}

/** Milliseconds since 1970, or null. HTTP's dates are in GMT, whether or not they say so. */
export function parseHttpDate(text: string | null): number | null {
  const time = /(\d\d?):(\d\d):(\d\d)/.exec(text ?? '');
  const rest = time ? time.input.replace(time[0], '') : '';
  const month = /jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec/i.exec(rest)?.[0].toLowerCase();
  const [day, year] = (rest.match(/\d+/g) ?? []).map(Number);
  if (!time || !month || year === undefined) return null;
  const fullYear = year < 100 ? year + (year < 70 ? 2000 : 1900) : year;
  const index = 'janfebmaraprmayjunjulaugsepoctnovdec'.indexOf(month) / 3;
  return Date.UTC(fullYear, index, day, Number(time[1]), Number(time[2]), Number(time[3]));
}
