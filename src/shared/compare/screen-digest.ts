/** What a screen says, without what its size and its theme add. */
import type { ViewNode, WindowNode } from '../device-protocol';
import { shortened } from './Facts';
import { steadyText } from './log-text';

export interface Item {
  /** Equal for views that are alike on any screen and in any theme. */
  key: string;
  text: string;
  /** False for a view that may only have been pushed off this screen. */
  isSeen: boolean;
}

/** A view that makes only the rows that fit. */
export interface List {
  name: string;
  rows: Item[];
  /** Whether there may be more rows than it has room for. */
  isFull: boolean;
}

export interface ScreenDigest {
  items: Item[];
  lists: List[];
}

const MOST_ITEMS = 400;
/** Widgets that each version of Android builds from other parts. */
const SEALED =
  /^(android\.|androidx\.|com\.google\.android\.material\.).*(Picker|CalendarView|SearchView|ZoomControls|MediaController|Toolbar|Chronometer|Clock)$/;
const DECOR =
  /^com\.android\.internal\.(widget\.ActionBar|view\.menu)|\.(ActionBar(Container|ContextView)|ActionMenuView|ListMenuItemView)$/;
const LIST = /(List|Grid|Recycler|Stack)View$|(Gallery|ViewPager|Spinner)$/;
/** A menu is a panel on one level, and partly in the action bar on the next. A toast is soon gone. */
const PASSING_WINDOWS = ['Menu', 'Toast'];

const simpleName = (name: string) => name.replace(/^.*[./]/, '');
const isAppId = (id: string | null): id is string => id !== null && !id.startsWith('android:');
const isList = ({ className, platformClass }: ViewNode) =>
  LIST.test(className) || LIST.test(platformClass);

function find(view: ViewNode, matches: (view: ViewNode) => boolean): ViewNode | undefined {
  if (matches(view)) return view;
  for (const child of view.children) {
    const found = find(child, matches);
    if (found) return found;
  }
}

function itemOf(view: ViewNode): Item | null {
  const words = shortened(view.text?.trim() ?? '', 200);
  const id = isAppId(view.id) ? `#${simpleName(view.id)}` : '';
  if (!words && view.checked === null && (!id || view.children.length > 0)) return null;
  const states = [view.checked && 'checked', !view.enabled && 'disabled'].filter(Boolean);
  const state = states.length > 0 ? ` (${states.join(', ')})` : '';
  const name = words ? `“${words}”` : simpleName(view.className);
  return {
    // Some themes write buttons in capitals.
    key: `${steadyText(words).toUpperCase()}${id}${state}`,
    text: `${name}${id && ` ${id}`}${state}`,
    isSeen: view.visible,
  };
}

function listOf(view: ViewNode): List {
  const rows = view.children.map((row): Item => {
    const inner: ScreenDigest = { items: [], lists: [] };
    gather(row, inner);
    const keys = inner.items.map(({ key }) => key);
    const texts = inner.items.map(({ text }) => text);
    return {
      key: shortened(keys.join(' ')),
      text: shortened(texts.join(' ')) || 'a row',
      isSeen: true,
    };
  });
  const last = view.children.at(-1)?.bounds;
  const hasRoom = !last || view.bounds.bottom - last.bottom > last.bottom - last.top;
  const isAcross = /(Gallery|ViewPager|StackView)$/.test(view.className);
  const name = simpleName(isAppId(view.id) ? view.id : 'list');
  return { name, rows: rows.slice(0, MOST_ITEMS), isFull: !view.visible || isAcross || !hasRoom };
}

function gather(view: ViewNode, digest: ScreenDigest): void {
  const { className } = view;
  if (view.hidden || DECOR.test(className) || digest.items.length >= MOST_ITEMS) return;
  const sealed = [className, view.platformClass].find((name) => SEALED.test(name));
  if (sealed) {
    const name = simpleName(sealed);
    if (name !== 'Toolbar') digest.items.push({ key: name, text: name, isSeen: view.visible });
    return;
  }
  if (isList(view)) return void digest.lists.push(listOf(view));
  const item = itemOf(view);
  if (item) digest.items.push(item);
  for (const child of view.children) gather(child, digest);
}

/** The system's question to the user, such as for a permission. Its words differ by level. */
function questionIn({ root }: WindowNode): Item | null {
  const isButton = ({ platformClass, text, visible }: ViewNode) =>
    visible && Boolean(text) && platformClass === 'android.widget.Button';
  if (!find(root, isButton)) return null;
  const words = find(root, ({ text, visible }) => visible && (text?.length ?? 0) > 12)?.text ?? '';
  return {
    key: 'system question',
    text: `the system’s question “${shortened(words)}”`,
    isSeen: true,
  };
}

export function digestScreen(windows: WindowNode[]): ScreenDigest {
  const digest: ScreenDigest = { items: [], lists: [] };
  for (const window of [...windows].reverse()) {
    if (window.package === 'android') {
      const question = questionIn(window);
      if (question) digest.items.push(question);
    } else if (!PASSING_WINDOWS.includes(window.title)) {
      gather(find(window.root, ({ id }) => id === 'android:id/content') ?? window.root, digest);
    }
  }
  return digest;
}
