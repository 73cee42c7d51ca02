import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { isSystemId, systemResource } from '@android/content/res/system-resources';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import { LayoutInflater } from '@android/view/LayoutInflater';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { inflate, setShown, themeOf } from '@android/view/window/furniture';
import { setEnabledDeep } from '@android/widget/enabling';
import { ImageView } from '@android/widget/ImageView';
import { showText } from '@android/widget/text-from';
import { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, classOf, equals, javaPart } from '@vm';
import { PreferenceStorage } from './PreferenceStorage';

/** The part of `Preference` that makes and fills its row. */
@javaPart('android.preference.Preference')
export abstract class PreferenceRow extends PreferenceStorage {
  protected context!: Context;
  private title: CharSequence | null = null;
  private titleId = 0;
  private summary: CharSequence | null = null;
  private icon: Drawable | null = null;
  private layoutId = 0;
  private widgetId = 0;
  private disablesView = true;
  private recyclable = true;
  private singleLineTitle: boolean | null = null;
  private reservesIconSpace = false;

  abstract isEnabled(): boolean;
  abstract notifyChanged(): void;

  protected readRow(styled: StyledAttributes): void {
    this.title = styled.string('title');
    this.titleId = styled.resourceId('title', 0);
    this.summary = styled.string('summary');
    this.icon = styled.drawable('icon');
    this.layoutId =
      styled.resourceId('layout', 0) ||
      themeOf(this.context).resourceId('preferenceLayout', 0) ||
      systemResource('layout/preference_classic');
    this.widgetId = styled.resourceId('widgetLayout', 0);
    this.disablesView = styled.boolean('shouldDisableView', true);
    this.recyclable = styled.boolean('recycleEnabled', true);
    this.reservesIconSpace = styled.boolean('iconSpaceReserved', false);
    if (styled.has('singleLineTitle'))
      this.singleLineTitle = styled.boolean('singleLineTitle', true);
  }

  @api('()Landroid/content/Context;') getContext(): Context {
    return this.context;
  }

  @api('()Ljava/lang/CharSequence;') getTitle(): CharSequence | null {
    return this.title;
  }

  @api('()I', { since: 14 }) getTitleRes(): number {
    return this.titleId;
  }

  @api('(Ljava/lang/CharSequence;)V') setTitle(title: CharSequence | null): void {
    if (equals(title, this.title)) return;
    this.title = title;
    this.titleId = 0;
    this.notifyChanged();
  }

  @api('setTitle(I)V') setTitleResource(id: number): void {
    this.setTitle(this.context.getString(id));
    this.titleId = id;
  }

  @api('()Ljava/lang/CharSequence;') getSummary(): CharSequence | null {
    return this.summary;
  }

  @api('(Ljava/lang/CharSequence;)V') setSummary(summary: CharSequence | null): void {
    if (equals(summary, this.summary)) return;
    this.summary = summary;
    this.notifyChanged();
  }

  @api('setSummary(I)V') setSummaryResource(id: number): void {
    this.setSummary(this.context.getString(id));
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 11 }) getIcon(): Drawable | null {
    return this.icon;
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 11 }) setIcon(
    icon: Drawable | null,
  ): void {
    if (icon === this.icon) return;
    this.icon = icon;
    this.notifyChanged();
  }

  @api('setIcon(I)V', { since: 11 }) setIconResource(id: number): void {
    this.setIcon(id === 0 ? null : this.context.getDrawable(id));
  }

  @api('()I') getLayoutResource(): number {
    return this.layoutId;
  }

  @api('(I)V') setLayoutResource(id: number): void {
    this.layoutId = id;
  }

  @api('()I') getWidgetLayoutResource(): number {
    return this.widgetId;
  }

  @api('(I)V') setWidgetLayoutResource(id: number): void {
    this.widgetId = id;
  }

  @api('()Z') getShouldDisableView(): boolean {
    return this.disablesView;
  }

  @api('(Z)V') setShouldDisableView(disables: boolean): void {
    this.disablesView = disables;
    this.notifyChanged();
  }

  @api('()Z', { since: 26 }) isRecycleEnabled(): boolean {
    return this.recyclable;
  }

  @api('(Z)V', { since: 26 }) setRecycleEnabled(enabled: boolean): void {
    this.recyclable = enabled;
  }

  @api('()Z', { since: 26 }) isSingleLineTitle(): boolean {
    return this.singleLineTitle ?? true;
  }

  @api('(Z)V', { since: 26 }) setSingleLineTitle(single: boolean): void {
    this.singleLineTitle = single;
    this.notifyChanged();
  }

  @api('()Z', { since: 26 }) isIconSpaceReserved(): boolean {
    return this.reservesIconSpace;
  }

  @api('(Z)V', { since: 26 }) setIconSpaceReserved(reserved: boolean): void {
    this.reservesIconSpace = reserved;
    this.notifyChanged();
  }

  /** Rows with equal keys can stand in for each other. An app's classes and layouts have none. */
  get rowKind(): string | null {
    const stock = isSystemId(this.layoutId) && (this.widgetId === 0 || isSystemId(this.widgetId));
    const { name } = classOf(this);
    if (!stock || !this.recyclable || !name.startsWith('android.preference.')) return null;
    return `${name} ${this.layoutId} ${this.widgetId} ${this.singleLineTitle}`;
  }

  @api('(Landroid/view/View;Landroid/view/ViewGroup;)Landroid/view/View;') getView(
    recycled: View | null,
    parent: ViewGroup | null,
  ): View {
    const view = recycled ?? this.onCreateView(parent);
    this.onBindView(view);
    return view;
  }

  @api('(Landroid/view/ViewGroup;)Landroid/view/View;') onCreateView(
    parent: ViewGroup | null,
  ): View {
    const row = inflate(this.context, this.layoutId, parent);
    const frame = row.findViewById(R.id.widget_frame);
    if (frame instanceof ViewGroup) {
      if (this.widgetId === 0) setShown(frame, false);
      else LayoutInflater.from(this.context).inflate(this.widgetId, frame, true);
    }
    return row;
  }

  @api('(Landroid/view/View;)V') onBindView(view: View): void {
    const title = view.findViewById(R.id.title);
    showText(title, this.getTitle());
    if (title instanceof TextView && this.singleLineTitle !== null)
      title.setSingleLine(this.singleLineTitle);
    showText(view.findViewById(R.id.summary), this.getSummary());
    const absent = this.reservesIconSpace ? View.INVISIBLE : View.GONE;
    const image = view.findViewById(R.id.icon);
    if (image instanceof ImageView) {
      if (this.icon) image.setImageDrawable(this.icon);
      image.setVisibility(this.icon ? View.VISIBLE : absent);
    }
    view.findViewById(R.id.icon_frame)?.setVisibility(this.icon ? View.VISIBLE : absent);
    if (this.disablesView) setEnabledDeep(view, this.isEnabled());
  }
}
