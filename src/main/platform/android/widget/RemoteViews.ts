import type { PendingIntent } from '@android/app/PendingIntent';
import type { Context } from '@android/content/Context';
import type { Intent } from '@android/content/Intent';
import type { Bitmap } from '@android/graphics/Bitmap';
import { contextOf, copyOf, type Icon } from '@android/graphics/drawable/Icon';
import type { Uri } from '@android/net/Uri';
import type { Bundle } from '@android/os/Bundle';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { LayoutInflater, LayoutInflaterFilter } from '@android/view/LayoutInflater';
import type { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Class } from '@java/lang/Class';
import { RuntimeException } from '@java/lang/exceptions';
import { api, classOf, field, findMethod, gap, java, JavaObject, methodsNamed } from '@vm';
import { dispatch } from '@vm/reflection';
import type { Adapter } from './Adapter';
import { AdapterView } from './AdapterView';
import { Chronometer } from './Chronometer';
import { ImageView } from './ImageView';
import { ProgressBar } from './ProgressBar';
import { RemoteClick, sendFilledIn, templates } from './remote/remote-clicks';
import { transportedText } from './text/transported-text';
import { TextView } from './TextView';

/** What the host of the views does for a click. */
export type ClickHandler = (pending: PendingIntent, fillIn: Intent | null) => void;

export interface ViewsHost {
  click: ClickHandler;
  /** Only the host of an app widget shows collections. */
  adapterFor?(viewId: number, intent: Intent): Adapter;
}

interface Change {
  viewId: number;
  setter?: string;
  /** A step, which a later partial update must not take again. */
  once?: boolean;
  apply(view: View, host: ViewsHost): void;
}

const LANDSCAPE = 2;

const ALLOWED =
  /^android\.(view\.ViewStub|widget\.((Absolute|Frame|Linear|Relative|Grid)Layout|AnalogClock|Button|Chronometer|ImageButton|ImageView|ProgressBar|TextClock|TextView|ViewFlipper|ListView|GridView|StackView|AdapterViewFlipper))$/;

@java('android.widget.RemoteViews$ActionException')
export class ActionException extends RuntimeException {}

const sendPlainly: ClickHandler = (pending, fillIn) => pending.deliver(fillIn);

function callSetter(view: View, name: string, type: string, value: unknown): void {
  const viewClass = classOf(view);
  const method = findMethod(viewClass, `${name}(${type})V`);
  // The lab cannot tell a setter that Android lacks from one that it has not declared itself.
  if (!method && methodsNamed(viewClass, name).length === 0) gap(`${viewClass.name}.${name}`);
  if (!method) throw new ActionException(`view: ${viewClass.name} doesn't have method: ${name}`);
  dispatch(method, view).call(view, value);
}

/** A layout and changes to it, for another process to show. */
@java('android.widget.RemoteViews', { implements: [Parcelable, LayoutInflaterFilter] })
export class RemoteViews extends JavaObject implements Parcelable, LayoutInflaterFilter {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    (parcel.buffer.readObject() as RemoteViews).clone(),
  );

  private packageName = '';
  private layoutId = 0;
  private changes: Change[] = [];
  private landscape: RemoteViews | null = null;

  @api('<init>(Ljava/lang/String;I)V') initRemoteViews(
    packageName: string,
    layoutId: number,
  ): this {
    this.packageName = packageName;
    this.layoutId = layoutId;
    return this;
  }

  @api('<init>(Landroid/widget/RemoteViews;)V', { since: 28 }) initCopy(source: RemoteViews): this {
    this.changes = [...source.changes];
    this.landscape = source.landscape;
    return this.initRemoteViews(source.packageName, source.layoutId);
  }

  @api('<init>(Landroid/widget/RemoteViews;Landroid/widget/RemoteViews;)V', { since: 16 }) initPair(
    landscape: RemoteViews | null,
    portrait: RemoteViews | null,
  ): this {
    if (!landscape || !portrait) throw new RuntimeException('Both RemoteViews must be non-null');
    this.initCopy(portrait).landscape = landscape.clone();
    return this;
  }

  @api('()Landroid/widget/RemoteViews;', { since: 9 }) override clone(): RemoteViews {
    return new RemoteViews().initCopy(this);
  }

  @api('()Ljava/lang/String;') getPackage(): string {
    return this.packageName;
  }

  @api('()I') getLayoutId(): number {
    return this.layoutId;
  }

  @api('(ILandroid/widget/RemoteViews;)V', { since: 7 }) addView(
    viewId: number,
    nested: RemoteViews | null,
  ): void {
    const child = nested?.clone();
    this.change(viewId, ViewGroup, (group, host) =>
      child
        ? group.addView(child.inflateIn(group.getContext(), group, host))
        : group.removeAllViews(),
    );
  }

  @api('(I)V', { since: 7 }) removeAllViews(viewId: number): void {
    this.addView(viewId, null);
  }

  @api('(II)V') setViewVisibility(viewId: number, visibility: number): void {
    this.setInt(viewId, 'setVisibility', visibility);
  }

  @api('(IIIII)V', { since: 16 }) setViewPadding(
    id: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    this.changes.push({ viewId: id, apply: (view) => view.setPadding(left, top, right, bottom) });
  }

  @api('(ILjava/lang/CharSequence;)V', { since: 15 }) setContentDescription(
    viewId: number,
    text: CharSequence | null,
  ): void {
    this.setCharSequence(viewId, 'setContentDescription', text);
  }

  @api('(ILjava/lang/CharSequence;)V') setTextViewText(
    viewId: number,
    text: CharSequence | null,
  ): void {
    this.setCharSequence(viewId, 'setText', text);
  }

  @api('(II)V', { since: 3 }) setTextColor(viewId: number, color: number): void {
    this.setInt(viewId, 'setTextColor', color);
  }

  @api('(IIF)V', { since: 16 }) setTextViewTextSize(
    viewId: number,
    unit: number,
    size: number,
  ): void {
    this.change(viewId, TextView, (view) => view.setTextSizeIn(unit, size));
  }

  @api('(IIIII)V', { since: 16 }) setTextViewCompoundDrawables(
    viewId: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void {
    this.change(viewId, TextView, (view) =>
      view.setCompoundDrawablesWithIntrinsicBounds(left, top, right, bottom),
    );
  }

  @api('(II)V') setImageViewResource(viewId: number, id: number): void {
    this.setInt(viewId, 'setImageResource', id);
  }

  @api('(ILandroid/net/Uri;)V') setImageViewUri(viewId: number, uri: Uri | null): void {
    this.setUri(viewId, 'setImageURI', uri);
  }

  @api('(ILandroid/graphics/Bitmap;)V', { since: 3 }) setImageViewBitmap(
    viewId: number,
    bitmap: Bitmap | null,
  ): void {
    this.setBitmap(viewId, 'setImageBitmap', bitmap);
  }

  @api('(ILandroid/graphics/drawable/Icon;)V', { since: 23 }) setImageViewIcon(
    viewId: number,
    icon: Icon | null,
  ): void {
    const copy = icon?.copy();
    this.change(viewId, ImageView, (view) =>
      view.setImageDrawable(copy?.loadDrawable(view.getContext()) ?? null),
    );
  }

  @api('(IIIZ)V') setProgressBar(
    viewId: number,
    max: number,
    progress: number,
    endless: boolean,
  ): void {
    this.change(viewId, ProgressBar, (bar) => {
      bar.setIndeterminate(endless);
      if (endless) return;
      bar.setMax(max);
      bar.setProgress(progress);
    });
  }

  @api('(IJLjava/lang/String;Z)V') setChronometer(
    id: number,
    base: bigint,
    format: string | null,
    started: boolean,
  ): void {
    this.change(id, Chronometer, (view) => {
      view.setFormat(format);
      view.setBase(base);
      if (started) view.start();
      else view.stop();
    });
  }

  @api('(ILandroid/app/PendingIntent;)V', { since: 3 }) setOnClickPendingIntent(
    viewId: number,
    pending: PendingIntent | null,
  ): void {
    this.changes.push({
      viewId,
      apply: (view, host) =>
        view.setOnClickListener(pending && new RemoteClick(() => host.click(pending, null))),
    });
  }

  @api('(ILandroid/app/PendingIntent;)V', { since: 11 }) setPendingIntentTemplate(
    viewId: number,
    template: PendingIntent | null,
  ): void {
    this.changes.push({ viewId, apply: (view) => templates.set(view, template) });
  }

  @api('(ILandroid/content/Intent;)V', { since: 11 }) setOnClickFillInIntent(
    viewId: number,
    given: Intent | null,
  ): void {
    const fillIn = given?.transported();
    this.changes.push({
      viewId,
      apply: (view, host) =>
        view.setOnClickListener(
          fillIn ? new RemoteClick(() => sendFilledIn(view, fillIn, host)) : null,
        ),
    });
  }

  @api('(ILandroid/content/Intent;)V', { since: 14 }) setRemoteAdapter(
    viewId: number,
    given: Intent,
  ): void {
    const intent = given.transported();
    this.change(viewId, AdapterView<Adapter>, (view, host) => {
      const adapter = host.adapterFor?.(viewId, intent);
      if (adapter && view.getAdapter() !== adapter) view.setAdapter(adapter);
    });
  }

  @api('setRemoteAdapter(IILandroid/content/Intent;)V', { since: 11 }) setRemoteAdapterOf(
    _widgetId: number,
    viewId: number,
    intent: Intent,
  ): void {
    this.setRemoteAdapter(viewId, intent);
  }

  @api('(II)V', { since: 11 }) setEmptyView(viewId: number, emptyId: number): void {
    this.change(viewId, AdapterView<Adapter>, (view) => {
      let empty: View | null = null;
      for (let at = view.getParent(); !empty && at instanceof ViewGroup; at = at.getParent())
        empty = at.findViewById(emptyId);
      view.setEmptyView(empty);
    });
  }

  @api('(II)V', { since: 11 }) setScrollPosition(viewId: number, position: number): void {
    this.setInt(viewId, 'smoothScrollToPosition', position);
  }

  @api('(II)V', { since: 11 }) setRelativeScrollPosition(viewId: number, offset: number): void {
    this.setInt(viewId, 'smoothScrollByOffset', offset);
  }

  @api('(II)V', { since: 12 }) setDisplayedChild(viewId: number, index: number): void {
    this.setInt(viewId, 'setDisplayedChild', index);
  }

  @api('(I)V', { since: 11 }) showNext(viewId: number): void {
    this.turn(viewId, 'showNext');
  }

  @api('(I)V', { since: 11 }) showPrevious(viewId: number): void {
    this.turn(viewId, 'showPrevious');
  }

  @api('(II)V', { since: 17 }) setLabelFor(viewId: number, labelled: number): void {
    this.setInt(viewId, 'setLabelFor', labelled);
  }

  @api('(IZ)V', { since: 24 }) setChronometerCountDown(viewId: number, countsDown: boolean): void {
    this.setBoolean(viewId, 'setCountDown', countsDown);
  }

  @api('(IIIII)V', { since: 16 }) setTextViewCompoundDrawablesRelative(
    viewId: number,
    start: number,
    top: number,
    end: number,
    bottom: number,
  ): void {
    this.change(viewId, TextView, (view) =>
      view.setCompoundDrawablesRelativeWithIntrinsicBounds(start, top, end, bottom),
    );
  }

  @api('(ILjava/lang/String;B)V', { since: 3 }) setByte(
    viewId: number,
    setter: string,
    value: number,
  ): void {
    this.set(viewId, setter, 'B', value);
  }

  @api('(ILjava/lang/String;S)V', { since: 3 }) setShort(
    viewId: number,
    setter: string,
    value: number,
  ): void {
    this.set(viewId, setter, 'S', value);
  }

  @api('(ILjava/lang/String;C)V', { since: 3 }) setChar(
    viewId: number,
    setter: string,
    value: number,
  ): void {
    this.set(viewId, setter, 'C', value);
  }

  @api('(ILjava/lang/String;D)V', { since: 3 }) setDouble(
    viewId: number,
    setter: string,
    value: number,
  ): void {
    this.set(viewId, setter, 'D', value);
  }

  @api('(ILjava/lang/String;Landroid/content/Intent;)V', { since: 11 }) setIntent(
    viewId: number,
    setter: string,
    value: Intent | null,
  ): void {
    this.set(viewId, setter, 'Landroid/content/Intent;', value && value.transported());
  }

  @api('(ILjava/lang/String;Landroid/graphics/drawable/Icon;)V', { since: 23 }) setIcon(
    viewId: number,
    setter: string,
    value: Icon | null,
  ): void {
    this.set(viewId, setter, 'Landroid/graphics/drawable/Icon;', value && value.copy());
  }

  @api('(ILjava/lang/String;Z)V', { since: 3 }) setBoolean(
    viewId: number,
    setter: string,
    value: boolean,
  ): void {
    this.set(viewId, setter, 'Z', Number(value));
  }

  @api('(ILjava/lang/String;I)V', { since: 3 }) setInt(
    viewId: number,
    setter: string,
    value: number,
  ): void {
    this.set(viewId, setter, 'I', value);
  }

  @api('(ILjava/lang/String;J)V', { since: 3 }) setLong(
    viewId: number,
    setter: string,
    value: bigint,
  ): void {
    this.set(viewId, setter, 'J', value);
  }

  @api('(ILjava/lang/String;F)V', { since: 3 }) setFloat(
    viewId: number,
    setter: string,
    value: number,
  ): void {
    this.set(viewId, setter, 'F', value);
  }

  @api('(ILjava/lang/String;Ljava/lang/String;)V', { since: 3 }) setString(
    viewId: number,
    setter: string,
    value: string | null,
  ): void {
    this.set(viewId, setter, 'Ljava/lang/String;', value);
  }

  @api('(ILjava/lang/String;Ljava/lang/CharSequence;)V', { since: 3 }) setCharSequence(
    viewId: number,
    setter: string,
    value: CharSequence | null,
  ): void {
    this.set(viewId, setter, 'Ljava/lang/CharSequence;', transportedText(value));
  }

  @api('(ILjava/lang/String;Landroid/net/Uri;)V', { since: 3 }) setUri(
    viewId: number,
    setter: string,
    value: Uri | null,
  ): void {
    this.set(viewId, setter, 'Landroid/net/Uri;', value);
  }

  @api('(ILjava/lang/String;Landroid/graphics/Bitmap;)V', { since: 3 }) setBitmap(
    viewId: number,
    setter: string,
    value: Bitmap | null,
  ): void {
    this.set(viewId, setter, 'Landroid/graphics/Bitmap;', value && copyOf(value));
  }

  @api('(ILjava/lang/String;Landroid/os/Bundle;)V', { since: 8 }) setBundle(
    viewId: number,
    setter: string,
    value: Bundle | null,
  ): void {
    this.set(viewId, setter, 'Landroid/os/Bundle;', value && value.transported());
  }

  @api('(Landroid/content/Context;Landroid/view/ViewGroup;)Landroid/view/View;') apply(
    context: Context,
    parent: ViewGroup | null,
  ): View {
    return this.inflate(context, parent, sendPlainly);
  }

  @api('(Landroid/content/Context;Landroid/view/View;)V') reapply(
    _context: Context,
    root: View,
  ): void {
    this.applyChanges(root, { click: sendPlainly });
  }

  inflate(context: Context, parent: ViewGroup | null, click: ClickHandler): View {
    return this.inflateIn(context, parent, { click });
  }

  inflateIn(context: Context, parent: ViewGroup | null, host: ViewsHost): View {
    const inflater = LayoutInflater.from(context).cloneInContext(
      contextOf(context, this.packageName),
    );
    inflater.setFilter(this);
    const root = inflater.inflate(this.fitting(context).layoutId, parent, false);
    this.applyChanges(root, host);
    return root;
  }

  /** The views that suit the screen, where there is a pair. */
  fitting(context: Context): RemoteViews {
    const isWide = context.getResources().getConfiguration().orientation === LANDSCAPE;
    return (isWide && this.landscape) || this;
  }

  /** A copy with a partial update. A setter that is called again forgets its earlier value. */
  followedBy(later: RemoteViews): RemoteViews {
    const merged = this.clone();
    const isReplaced = ({ viewId, setter }: Change) =>
      setter !== undefined &&
      later.changes.some((each) => each.viewId === viewId && each.setter === setter);
    merged.changes = [
      ...this.changes.filter((each) => !each.once && !isReplaced(each)),
      ...later.changes,
    ];
    merged.landscape = this.landscape?.followedBy(later.landscape ?? later) ?? null;
    return merged;
  }

  onLoadClass(type: object): boolean {
    return ALLOWED.test((type as Class).getName());
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this.clone());
  }

  applyChanges(root: View, host: ViewsHost): void {
    for (const change of this.fitting(root.getContext()).changes) {
      const view = root.findViewById(change.viewId);
      if (view) change.apply(view, host);
    }
  }

  /** Both kinds of view animator have these methods. */
  private turn(viewId: number, step: 'showNext' | 'showPrevious'): void {
    this.changes.push({
      viewId,
      once: true,
      apply: (view) => callSetter(view, step, '', undefined),
    });
  }

  private set(viewId: number, setter: string, type: string, value: unknown): void {
    this.changes.push({ viewId, setter, apply: (view) => callSetter(view, setter, type, value) });
  }

  private change<T extends View>(
    viewId: number,
    type: abstract new () => T,
    apply: (view: T, host: ViewsHost) => void,
  ): void {
    this.changes.push({
      viewId,
      apply: (view, host) => {
        if (view instanceof type) return apply(view, host);
        throw new ActionException(`view: ${classOf(view).name} is not of the kind that is changed`);
      },
    });
  }
}
