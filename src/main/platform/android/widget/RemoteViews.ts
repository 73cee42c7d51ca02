import type { PendingIntent } from '@android/app/PendingIntent';
import type { Context } from '@android/content/Context';
import type { Bitmap } from '@android/graphics/Bitmap';
import { contextOf, copyOf, type Icon } from '@android/graphics/drawable/Icon';
import type { Uri } from '@android/net/Uri';
import type { Bundle } from '@android/os/Bundle';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { LayoutInflater, LayoutInflaterFilter } from '@android/view/LayoutInflater';
import { OnClickListener } from '@android/view/listeners';
import type { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import type { CharSequence } from '@java/lang/CharSequence';
import type { Class } from '@java/lang/Class';
import { RuntimeException } from '@java/lang/exceptions';
import { api, classOf, field, findMethod, gap, java, JavaObject, methodsNamed } from '@vm';
import { dispatch } from '@vm/reflection';
import { Chronometer } from './Chronometer';
import { ImageView } from './ImageView';
import { ProgressBar } from './ProgressBar';
import { transportedText } from './text/transported-text';
import { TextView } from './TextView';

/** What the host of the views does for a click. */
export type ClickHandler = (pending: PendingIntent) => void;

interface Change {
  viewId: number;
  apply(view: View, clicked: ClickHandler): void;
}

const ALLOWED =
  /^android\.(view\.ViewStub|widget\.((Absolute|Frame|Linear|Relative|Grid)Layout|AnalogClock|Button|Chronometer|ImageButton|ImageView|ProgressBar|TextClock|TextView|ViewFlipper|ListView|GridView|StackView|AdapterViewFlipper))$/;

@java('android.widget.RemoteViews$ActionException')
export class ActionException extends RuntimeException {}

@java('dreamlab.RemoteClick', { hidden: true, implements: [OnClickListener] })
class RemoteClick extends JavaObject implements OnClickListener {
  constructor(readonly action: () => void) {
    super();
  }

  onClick(): void {
    this.action();
  }
}

const sendPlainly: ClickHandler = (pending) => pending.deliver();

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
    return this.initRemoteViews(source.packageName, source.layoutId);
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
    this.change(viewId, ViewGroup, (group, clicked) =>
      child
        ? group.addView(child.inflate(group.getContext(), group, clicked))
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
      apply: (view, clicked) =>
        view.setOnClickListener(pending && new RemoteClick(() => clicked(pending))),
    });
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
    this.applyChanges(root, sendPlainly);
  }

  inflate(host: Context, parent: ViewGroup | null, clicked: ClickHandler): View {
    const inflater = LayoutInflater.from(host).cloneInContext(contextOf(host, this.packageName));
    inflater.setFilter(this);
    const root = inflater.inflate(this.layoutId, parent, false);
    this.applyChanges(root, clicked);
    return root;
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

  private applyChanges(root: View, clicked: ClickHandler): void {
    for (const change of this.changes) {
      const view = root.findViewById(change.viewId);
      if (view) change.apply(view, clicked);
    }
  }

  private set(viewId: number, setter: string, type: string, value: unknown): void {
    this.changes.push({ viewId, apply: (view) => callSetter(view, setter, type, value) });
  }

  private change<T extends View>(
    viewId: number,
    type: abstract new () => T,
    apply: (view: T, clicked: ClickHandler) => void,
  ): void {
    this.changes.push({
      viewId,
      apply: (view, clicked) => {
        if (view instanceof type) return apply(view, clicked);
        throw new ActionException(`view: ${classOf(view).name} is not of the kind that is changed`);
      },
    });
  }
}
