import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { TypedValue } from '@android/util/TypedValue';
import { Xml } from '@android/util/Xml';
import type { AttributeSet } from '@android/util/AttributeSet';
import { ClassCastException } from '@java/lang/exceptions';
import { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { themesApplyPerView } from '@rules/views';
import { gap } from '@vm';
import { ContextThemeWrapper } from './ContextThemeWrapper';
import { InflateException } from './InflateException';
import type { LayoutInflater } from './LayoutInflater';
import type { View } from './View';
import { ViewGroup } from './ViewGroup';
import { ViewStub } from './ViewStub';

/** One walk through one layout file. */
export class Inflation {
  private readonly attrs: AttributeSet;

  constructor(
    private readonly inflater: LayoutInflater,
    private readonly parser: XmlPullParser,
  ) {
    this.attrs = Xml.asAttributeSet(parser);
  }

  run(root: ViewGroup | null, attach: boolean): View {
    const context = this.inflater.getContext();
    if (this.openRoot() === 'merge') {
      if (root === null || !attach)
        throw new InflateException(
          '<merge /> can be used only with a valid ViewGroup root and attachToRoot=true',
        );
      this.readChildren(root, context);
      return root;
    }
    const view = this.createView(root, this.themed(context));
    const params = root?.generateLayoutParams(this.attrs) ?? null;
    if (params && !attach) view.setLayoutParams(params);
    this.fill(view);
    if (root === null || !attach) return view;
    root.addViewWithParams(view, params);
    return root;
  }

  private openRoot(): string | null {
    for (
      let event = this.parser.next();
      event !== XmlPullParser.START_TAG;
      event = this.parser.next()
    ) {
      if (event === XmlPullParser.END_DOCUMENT)
        throw new InflateException(`${this.parser.getPositionDescription()}: No start tag found!`);
    }
    return this.parser.getName();
  }

  private themed(context: Context): Context {
    const theme = themesApplyPerView()
      ? styledAttributes(context, this.attrs).resourceId('theme', 0)
      : 0;
    return theme ? new ContextThemeWrapper().initContextThemeWrapper(context, theme) : context;
  }

  private createView(parent: View | null, context: Context): View {
    const tag = this.parser.getName() ?? '';
    if (tag === 'blink') gap('The <blink> layout tag');
    const name = tag === 'view' ? (this.attrs.getAttributeValue(null, 'class') ?? tag) : tag;
    const view = this.inflater.viewForTag(parent, name, context, this.attrs);
    if (view instanceof ViewStub) view.setLayoutInflater(this.inflater.cloneInContext(context));
    return view;
  }

  private fill(view: View): void {
    this.readChildren(view, view.getContext());
    view.onFinishInflate();
  }

  private readChildren(parent: View, context: Context): void {
    const { parser } = this;
    const depth = parser.getDepth();
    let wantsFocus = false;
    for (let event = parser.next(); event !== XmlPullParser.END_DOCUMENT; event = parser.next()) {
      if (event === XmlPullParser.END_TAG && parser.getDepth() <= depth) break;
      if (event !== XmlPullParser.START_TAG || parser.getDepth() > depth + 1) continue;
      const name = parser.getName();
      if (name === 'requestFocus') wantsFocus = true;
      else if (name === 'tag') this.readTag(parent, context);
      else if (name === 'merge') throw new InflateException('<merge /> must be the root element');
      else if (!(parent instanceof ViewGroup))
        throw new ClassCastException(
          `${parent.$class.name} cannot be cast to android.view.ViewGroup`,
        );
      else if (name === 'include') this.include(parent, context);
      else this.addChild(parent, context);
    }
    if (wantsFocus) parent.requestFocus();
  }

  private addChild(parent: ViewGroup, context: Context): void {
    const view = this.createView(parent, this.themed(context));
    const params = parent.generateLayoutParams(this.attrs);
    this.fill(view);
    parent.addViewWithParams(view, params);
  }

  private readTag(view: View, context: Context): void {
    const styled = styledAttributes(context, this.attrs);
    view.setKeyedTag(styled.resourceId('id', 0), styled.text('value'));
  }

  private include(parent: ViewGroup, outer: Context): void {
    const context = this.themed(outer);
    const included = new Inflation(
      this.inflater,
      context.getResources().getLayout(this.includedLayout(context)),
    );
    if (included.openRoot() === 'merge') return included.readChildren(parent, context);
    const view = included.createView(
      parent,
      context === outer ? included.themed(context) : context,
    );
    const styled = styledAttributes(context, this.attrs);
    const overridesLayout = styled.has('layout_width') && styled.has('layout_height');
    view.setLayoutParams(
      parent.generateLayoutParams(overridesLayout ? this.attrs : included.attrs),
    );
    included.fill(view);
    if (styled.has('id')) view.setId(styled.resourceId('id', -1));
    if (styled.has('visibility')) view.setVisibility(styled.int('visibility', 0) * 4);
    parent.addView(view);
  }

  private includedLayout(context: Context): number {
    const direct = this.attrs.getAttributeResourceValue(null, 'layout', 0);
    if (direct) return direct;
    const written = this.attrs.getAttributeValue(null, 'layout');
    if (written === null)
      throw new InflateException(
        'You must specify a layout in the include tag: <include layout="@layout/layoutID" />',
      );
    const value = new TypedValue();
    if (
      written.startsWith('?') &&
      context.getTheme().resolveAttribute(Number(written.slice(1)), value, true)
    )
      return value.resourceId;
    throw new InflateException(
      `You must specify a valid layout reference. The layout ID ${written} is not valid.`,
    );
  }
}
