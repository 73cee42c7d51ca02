import type { Context } from '@android/content/Context';
import { ContextWrapper } from '@android/content/ContextWrapper';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { RuntimeException } from '@java/lang/exceptions';
import { api, classOf, instantiate, java, JavaObject, loadClass, methodsNamed } from '@vm';
import type { ActionProvider } from './ActionProvider';
import { InflateException } from './InflateException';
import type { Menu } from './Menu';
import { MenuEntry } from './menu/MenuEntry';
import type { MenuItem, OnMenuItemClickListener } from './MenuItem';
import type { View } from './View';

/** What a `<group>` gives its items, unless they say otherwise. */
const NO_GROUP = { id: 0, category: 0, order: 0, checkable: 0, visible: true, enabled: true };
type Group = typeof NO_GROUP;
const CHECK_SINGLE = 2;

interface Element {
  name: string;
  styled: StyledAttributes;
}

@java('android.view.MenuInflater')
export class MenuInflater extends JavaObject {
  private context!: Context;

  @api('<init>(Landroid/content/Context;)V') initMenuInflater(context: Context): this {
    this.context = context;
    return this;
  }

  @api('(ILandroid/view/Menu;)V') inflate(id: number, menu: Menu): void {
    const parser = this.context.getResources().getLayout(id);
    /** Steps through the children of the element that the parser is at. */
    const children = function* (context: Context): Generator<Element> {
      const depth = parser.getDepth();
      for (let event = parser.next(); event !== XmlPullParser.END_DOCUMENT; event = parser.next()) {
        if (event === XmlPullParser.END_TAG && parser.getDepth() === depth) return;
        if (event !== XmlPullParser.START_TAG || parser.getDepth() !== depth + 1) continue;
        yield { name: parser.getName() ?? '', styled: styledAttributes(context, parser) };
      }
    };
    const readItems = (into: Menu, group: Group): void => {
      for (const { name, styled } of children(this.context)) {
        if (name === 'group') readItems(into, readGroup(styled));
        if (name !== 'item') continue;
        const placed = placement(styled, group);
        let item: MenuItem | null = null;
        for (const child of children(this.context)) {
          if (child.name !== 'menu') continue;
          const subMenu = into.addSubMenu(...placed);
          item = subMenu.getParentItem();
          readItems(subMenu, NO_GROUP);
        }
        this.describe(item ?? into.add(...placed), styled, group);
      }
    };

    for (const { name } of children(this.context)) {
      if (name !== 'menu') throw new RuntimeException(`Expecting menu, got ${name}`);
      readItems(menu, NO_GROUP);
    }
  }

  private describe(item: MenuItem, styled: StyledAttributes, group: Group): void {
    const ownCheckable = styled.has('checkable');
    item.setCheckable(styled.boolean('checkable', group.checkable !== 0));
    item.setChecked(styled.boolean('checked', false));
    if (item instanceof MenuEntry)
      item.exclusive = !ownCheckable && group.checkable === CHECK_SINGLE;
    item.setVisible(styled.boolean('visible', group.visible));
    item.setEnabled(styled.boolean('enabled', group.enabled));
    item.setTitleCondensed(styled.text('titleCondensed'));
    item.setIconResource(styled.resourceId('icon', 0));
    const shortcut = (name: string) => styled.string(name)?.charCodeAt(0) || 0;
    item.setNumericShortcut(shortcut('numericShortcut'));
    item.setAlphabeticShortcut(shortcut('alphabeticShortcut'));
    if (styled.has('contentDescription'))
      item.setContentDescription(styled.text('contentDescription'));
    if (styled.has('showAsAction')) item.setShowAsAction(styled.int('showAsAction', 0));

    const handler = styled.string('onClick');
    if (handler !== null) item.setOnMenuItemClickListener(this.namedListener(handler));
    const viewClass = styled.string('actionViewClass');
    if (viewClass !== null) item.setActionView(this.make(viewClass) as View);
    else if (styled.has('actionLayout'))
      item.setActionViewResource(styled.resourceId('actionLayout', 0));
    const providerClass = styled.string('actionProviderClass');
    if (providerClass !== null) item.setActionProvider(this.make(providerClass) as ActionProvider);
  }

  private make(className: string): unknown {
    return instantiate(loadClass(className), '(Landroid/content/Context;)V', this.context);
  }

  /** `android:onClick` names a method of the activity, which the context may only wrap. */
  private namedListener(name: string): OnMenuItemClickListener {
    for (let owner: Context | null = this.context; owner;) {
      const method = methodsNamed(classOf(owner), name).find(({ descriptor }) =>
        descriptor.startsWith('(Landroid/view/MenuItem;)'),
      );
      const target = owner;
      if (method)
        return { onMenuItemClick: (item) => method.invokeVirtual(target, [item]) !== false };
      owner = owner instanceof ContextWrapper ? owner.getBaseContext() : null;
    }
    throw new InflateException(
      `Couldn't resolve menu item onClick handler ${name} in class ${classOf(this.context).name}`,
    );
  }
}

function readGroup(styled: StyledAttributes): Group {
  return {
    id: styled.resourceId('id', 0),
    category: styled.int('menuCategory', 0),
    order: styled.int('orderInCategory', 0),
    checkable: styled.int('checkableBehavior', 0),
    visible: styled.boolean('visible', true),
    enabled: styled.boolean('enabled', true),
  };
}

/** The arguments of `Menu.add`. */
function placement(styled: StyledAttributes, group: Group): Parameters<Menu['add']> {
  const category = styled.int('menuCategory', group.category) & 0xffff0000;
  const order = styled.int('orderInCategory', group.order) & 0xffff;
  return [group.id, styled.resourceId('id', 0), category | order, styled.text('title')];
}
