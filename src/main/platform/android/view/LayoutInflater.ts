import type { Context } from '@android/content/Context';
import { registerSystemService } from '@android/content/system-services';
import type { AttributeSet } from '@android/util/AttributeSet';
import {
  ClassNotFoundException,
  IllegalStateException,
  NoSuchMethodException,
  NullPointerException,
} from '@java/lang/exceptions';
import { InvocationTargetException } from '@java/lang/reflect/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import type { XmlPullParser } from '@java/org/xmlpull/v1/XmlPullParser';
import { api, asThrowable, instantiate, java, javaInterface, JavaObject, loadClass } from '@vm';
import { InflateException } from './InflateException';
import { Inflation } from './Inflation';
import { viewClassName } from './view-class-names';
import { View } from './View';
import type { ViewGroup } from './ViewGroup';

export interface LayoutInflaterFactory {
  onCreateView(name: string, context: Context, attrs: AttributeSet): View | null;
}
export const LayoutInflaterFactory = javaInterface<LayoutInflaterFactory>(
  'android.view.LayoutInflater$Factory',
  {
    methods: {
      onCreateView:
        '(Ljava/lang/String;Landroid/content/Context;Landroid/util/AttributeSet;)Landroid/view/View;',
    },
  },
);

export interface LayoutInflaterFactory2 extends LayoutInflaterFactory {
  onCreateViewInParent(
    parent: View | null,
    name: string,
    context: Context,
    attrs: AttributeSet,
  ): View | null;
}
export const LayoutInflaterFactory2 = javaInterface<LayoutInflaterFactory2>(
  'android.view.LayoutInflater$Factory2',
  {
    since: 11,
    extends: [LayoutInflaterFactory],
    methods: {
      onCreateViewInParent:
        'onCreateView(Landroid/view/View;Ljava/lang/String;Landroid/content/Context;Landroid/util/AttributeSet;)Landroid/view/View;',
    },
  },
);

export interface LayoutInflaterFilter {
  onLoadClass(type: object): boolean;
}
export const LayoutInflaterFilter = javaInterface<LayoutInflaterFilter>(
  'android.view.LayoutInflater$Filter',
  { methods: { onLoadClass: '(Ljava/lang/Class;)Z' } },
);

type Maker = (
  parent: View | null,
  name: string,
  context: Context,
  attrs: AttributeSet,
) => View | null;

const XML_CONSTRUCTOR = '(Landroid/content/Context;Landroid/util/AttributeSet;)V';

@java('android.view.LayoutInflater')
export class LayoutInflater extends JavaObject {
  declare private context: Context;
  private factory: LayoutInflaterFactory | null = null;
  private factory2: LayoutInflaterFactory2 | null = null;
  private factoryGiven = false;
  /** Asked in order: the app's factories, newest first, and then the platform's. */
  private makers: Maker[] = [];
  private filter: LayoutInflaterFilter | null = null;
  /** The context of the tag being made, which `android:theme` may have wrapped. */
  private tagContext: Context | null = null;

  @api('(Landroid/content/Context;)Landroid/view/LayoutInflater;') static from(
    context: Context,
  ): LayoutInflater {
    return context.getSystemService('layout_inflater') as LayoutInflater;
  }

  @api('<init>(Landroid/content/Context;)V') initLayoutInflater(context: Context): this {
    this.context = context;
    return this;
  }

  @api('<init>(Landroid/view/LayoutInflater;Landroid/content/Context;)V') initLayoutInflaterFrom(
    original: LayoutInflater,
    context: Context,
  ): this {
    this.factory = original.factory;
    this.factory2 = original.factory2;
    this.makers = [...original.makers];
    this.filter = original.filter;
    return this.initLayoutInflater(context);
  }

  @api('(Landroid/content/Context;)Landroid/view/LayoutInflater;') cloneInContext(
    context: Context,
  ): LayoutInflater {
    return new LayoutInflater().initLayoutInflaterFrom(this, context);
  }

  @api('()Landroid/content/Context;') getContext(): Context {
    return this.context;
  }

  @api('()Landroid/view/LayoutInflater$Factory;') getFactory(): LayoutInflaterFactory | null {
    return this.factory;
  }

  @api('()Landroid/view/LayoutInflater$Factory2;', { since: 11 })
  getFactory2(): LayoutInflaterFactory2 | null {
    return this.factory2;
  }

  @api('()Landroid/view/LayoutInflater$Filter;') getFilter(): LayoutInflaterFilter | null {
    return this.filter;
  }

  @api('(Landroid/view/LayoutInflater$Filter;)V') setFilter(
    filter: LayoutInflaterFilter | null,
  ): void {
    this.filter = filter;
  }

  @api('(Landroid/view/LayoutInflater$Factory;)V') setFactory(
    factory: LayoutInflaterFactory,
  ): void {
    this.addFactory(factory, (_parent, name, context, attrs) =>
      factory.onCreateView(name, context, attrs),
    );
  }

  @api('(Landroid/view/LayoutInflater$Factory2;)V', { since: 11 }) setFactory2(
    factory: LayoutInflaterFactory2,
  ): void {
    this.addFactory(factory, (...tag) => factory.onCreateViewInParent(...tag));
    this.factory2 = factory;
  }

  /** The activity's own factory, which is asked after the app's and does not take their place. */
  setPrivateFactory(factory: Pick<LayoutInflaterFactory2, 'onCreateViewInParent'>): void {
    this.makers.push((...tag) => factory.onCreateViewInParent(...tag));
  }

  private addFactory(factory: LayoutInflaterFactory | null, maker: Maker): void {
    if (this.factoryGiven)
      throw new IllegalStateException('A factory has already been set on this LayoutInflater');
    if (factory === null) throw new NullPointerException('Given factory can not be null');
    this.factoryGiven = true;
    this.factory = factory;
    this.makers.unshift(maker);
  }

  @api('(ILandroid/view/ViewGroup;)Landroid/view/View;')
  @api('(ILandroid/view/ViewGroup;Z)Landroid/view/View;')
  inflate(resource: number, root: ViewGroup | null, attach = root !== null): View {
    return this.inflateParser(this.context.getResources().getLayout(resource), root, attach);
  }

  @api('inflate(Lorg/xmlpull/v1/XmlPullParser;Landroid/view/ViewGroup;)Landroid/view/View;')
  @api('inflate(Lorg/xmlpull/v1/XmlPullParser;Landroid/view/ViewGroup;Z)Landroid/view/View;')
  inflateParser(parser: XmlPullParser, root: ViewGroup | null, attach = root !== null): View {
    return new Inflation(this, parser).run(root, attach);
  }

  /** Makes the view for one tag, without its children. */
  viewForTag(parent: View | null, name: string, context: Context, attrs: AttributeSet): View {
    const outer = this.tagContext;
    try {
      for (const make of this.makers) {
        const view = make(parent, name, context, attrs);
        if (view) return view;
      }
      this.tagContext = context;
      return name.includes('.')
        ? this.createView(name, null, attrs)
        : this.onCreateViewInParent(parent, name, attrs);
    } catch (error) {
      const cause = asThrowable<Throwable>(error);
      if (cause instanceof InflateException) throw cause;
      throw new InflateException(
        `${attrs.getPositionDescription()}: Error inflating class ${name}`,
        cause,
      );
    } finally {
      this.tagContext = outer;
    }
  }

  @api(
    'onCreateView(Landroid/view/View;Ljava/lang/String;Landroid/util/AttributeSet;)Landroid/view/View;',
    { since: 11 },
  )
  onCreateViewInParent(_parent: View | null, name: string, attrs: AttributeSet): View {
    return this.onCreateView(name, attrs);
  }

  @api('(Ljava/lang/String;Landroid/util/AttributeSet;)Landroid/view/View;') onCreateView(
    name: string,
    attrs: AttributeSet,
  ): View {
    return this.createView(viewClassName(name), null, attrs);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/util/AttributeSet;)Landroid/view/View;')
  createView(name: string, prefix: string | null, attrs: AttributeSet): View {
    const fullName = (prefix ?? '') + name;
    // Factories try each platform package in turn, and expect the wrong ones to fail.
    if (prefix?.startsWith('android.') && viewClassName(name) !== fullName)
      throw new ClassNotFoundException(fullName);
    const type = loadClass(fullName);
    const failure = (reason: string) => `${attrs.getPositionDescription()}: ${reason} ${fullName}`;
    if (!type.isSubtypeOf(View.prototype.$class))
      throw new InflateException(failure('Class is not a View'));
    if (this.filter && !this.filter.onLoadClass(type.mirror))
      throw new InflateException(failure('Class not allowed to be inflated'));
    try {
      return instantiate(type, XML_CONSTRUCTOR, this.tagContext ?? this.context, attrs) as View;
    } catch (error) {
      const thrown = asThrowable<Throwable>(error);
      const cause =
        thrown instanceof NoSuchMethodException
          ? thrown
          : new InvocationTargetException(null, thrown);
      throw new InflateException(failure('Error inflating class'), cause);
    }
  }
}

registerSystemService('layout_inflater', {
  className: 'android.view.LayoutInflater',
  create: (context) => new LayoutInflater().initLayoutInflater(context),
});
