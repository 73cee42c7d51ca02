import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { systemResource } from '@android/content/res/system-resources';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import { TruncateAt } from '@android/text/TruncateAt';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import type { OnClickListener } from '@android/view/listeners';
import type { Menu } from '@android/view/Menu';
import type { MenuEntry } from '@android/view/menu/MenuEntry';
import { MenuInflater } from '@android/view/MenuInflater';
import type { MenuItem } from '@android/view/MenuItem';
import { dipToPixels, onClick, themeOf } from '@android/view/window/furniture';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface } from '@vm';
import { ActionMenuView } from './ActionMenuView';
import { ImageButton } from './ImageButton';
import { ImageView } from './ImageView';
import { drawableFrom, textFrom } from './text-from';
import { TextView } from './TextView';
import { ToolbarFrame, ToolbarLayoutParams } from './toolbar/ToolbarFrame';

export interface ToolbarMenuListener {
  onMenuItemClick(item: MenuItem): boolean;
}
export const ToolbarMenuListener = javaInterface<ToolbarMenuListener>(
  'android.widget.Toolbar$OnMenuItemClickListener',
  { since: 21, methods: { onMenuItemClick: '(Landroid/view/MenuItem;)Z' } },
);

const BUTTON_WIDTH = 56;

@java('android.widget.Toolbar', { since: 21 })
export class Toolbar extends ToolbarFrame {
  private titleView!: TextView;
  private subtitleView!: TextView;
  private logoView!: ImageView;
  private navigationButton!: ImageButton;
  private collapseButton!: ImageButton;
  private ownMenuView: ActionMenuView | null = null;
  private title: CharSequence | null = null;
  private subtitle: CharSequence | null = null;
  private popupTheme = 0;
  private itemListener: ToolbarMenuListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V')
  initToolbar(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.toolbarStyle,
    defStyleRes = 0,
  ): this {
    this.initViewGroup(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.readFrame(styled);
    [this.titleView, this.subtitleView] = ['title', 'subtitle'].map((name) => {
      const view = new TextView().initTextView(context);
      view.setSingleLine();
      view.setEllipsize(TruncateAt.END);
      const appearance = styled.resourceId(`${name}TextAppearance`, 0);
      if (appearance !== 0) view.setOwnTextAppearance(appearance);
      const color = styled.colorStateList(`${name}TextColor`);
      if (color) view.setTextColors(color);
      return view;
    });
    this.logoView = new ImageView().initImageView(context);
    this.navigationButton = this.newButton();
    this.collapseButton = this.newButton();
    this.collapseButton.setImageDrawable(
      styled.drawable('collapseIcon') ??
        context.getDrawable(systemResource('drawable/up_material')),
    );
    this.collapseButton.setContentDescription(
      styled.text('collapseContentDescription') ??
        context.getText(systemResource('string/collapse')),
    );
    onClick(this.collapseButton, () => this.collapseActionView());
    this.popupTheme = styled.resourceId('popupTheme', 0);
    if (styled.has('title')) this.setTitle(styled.text('title'));
    if (styled.has('subtitle')) this.setSubtitle(styled.text('subtitle'));
    if (styled.has('navigationIcon')) this.setNavigationIcon(styled.drawable('navigationIcon'));
    if (styled.has('logo')) this.setLogo(styled.drawable('logo'));
    this.navigationButton.setContentDescription(styled.text('navigationContentDescription'));
    this.logoView.setContentDescription(styled.text('logoDescription'));
    return this;
  }

  get menuView(): ActionMenuView {
    if (this.ownMenuView) return this.ownMenuView;
    const view = (this.ownMenuView = new ActionMenuView().initActionMenuView(this.getContext()));
    view.setPopupTheme(this.popupTheme);
    view.setLayoutParams(
      new ToolbarLayoutParams().initToolbarLayoutParams(
        LayoutParams.WRAP_CONTENT,
        this.buttonHeight(),
        Gravity.TOP,
      ),
    );
    view.setOnMenuItemClickListener({
      onMenuItemClick: (item) =>
        this.itemListener?.onMenuItemClick(item) ??
        view.windowMenu?.itemSelected(item as MenuEntry) ??
        false,
    });
    view.onShown = () => {
      const expanded = view.getMenu().expanded?.getActionView() ?? null;
      this.showPart('collapse', expanded && this.collapseButton);
      this.showPart('expanded', expanded);
    };
    this.showPart('menu', view);
    return view;
  }

  @api('()Ljava/lang/CharSequence;') getTitle(): CharSequence | null {
    return this.title;
  }

  @api('(Ljava/lang/CharSequence;)V') setTitle(title: CharSequence | null): void {
    this.title = title;
    this.titleView.setText(title);
    this.showPart('title', this.titleView.length() > 0 ? this.titleView : null);
  }

  @api('setTitle(I)V') setTitleResource(id: number): void {
    this.setTitle(this.getContext().getText(id));
  }

  @api('()Ljava/lang/CharSequence;') getSubtitle(): CharSequence | null {
    return this.subtitle;
  }

  @api('(Ljava/lang/CharSequence;)V') setSubtitle(subtitle: CharSequence | null): void {
    this.subtitle = subtitle;
    this.subtitleView.setText(subtitle);
    this.showPart('subtitle', this.subtitleView.length() > 0 ? this.subtitleView : null);
  }

  @api('setSubtitle(I)V') setSubtitleResource(id: number): void {
    this.setSubtitle(this.getContext().getText(id));
  }

  @api('(Landroid/content/Context;I)V') setTitleTextAppearance(context: Context, id: number): void {
    this.titleView.setTextAppearance(context, id);
  }

  @api('(Landroid/content/Context;I)V') setSubtitleTextAppearance(
    context: Context,
    id: number,
  ): void {
    this.subtitleView.setTextAppearance(context, id);
  }

  @api('(I)V') setTitleTextColor(color: number): void {
    this.titleView.setTextColor(color);
  }

  @api('(I)V') setSubtitleTextColor(color: number): void {
    this.subtitleView.setTextColor(color);
  }

  @api('()Landroid/graphics/drawable/Drawable;') getLogo(): Drawable | null {
    return this.logoView.getDrawable();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') @api('(I)V') setLogo(
    logo: Drawable | number | null,
  ): void {
    this.logoView.setImageDrawable(drawableFrom(this.getContext(), logo));
    this.showPart('logo', logo ? this.logoView : null);
  }

  @api('()Ljava/lang/CharSequence;') getLogoDescription(): CharSequence | null {
    return this.logoView.getContentDescription();
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setLogoDescription(
    text: CharSequence | number | null,
  ): void {
    this.logoView.setContentDescription(textFrom(this.getContext(), text));
  }

  @api('()Landroid/graphics/drawable/Drawable;') getNavigationIcon(): Drawable | null {
    return this.navigationButton.getDrawable();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') @api('(I)V') setNavigationIcon(
    icon: Drawable | number | null,
  ): void {
    this.navigationButton.setImageDrawable(drawableFrom(this.getContext(), icon));
    this.showPart('navigation', icon ? this.navigationButton : null);
  }

  @api('()Ljava/lang/CharSequence;') getNavigationContentDescription(): CharSequence | null {
    return this.navigationButton.getContentDescription();
  }

  @api('(Ljava/lang/CharSequence;)V') @api('(I)V') setNavigationContentDescription(
    text: CharSequence | number | null,
  ): void {
    this.navigationButton.setContentDescription(textFrom(this.getContext(), text));
  }

  @api('(Landroid/view/View$OnClickListener;)V') setNavigationOnClickListener(
    listener: OnClickListener | null,
  ): void {
    this.navigationButton.setOnClickListener(listener);
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 29 }) getCollapseIcon(): Drawable | null {
    return this.collapseButton.getDrawable();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 29 })
  @api('(I)V', { since: 29 })
  setCollapseIcon(icon: Drawable | number | null): void {
    this.collapseButton.setImageDrawable(drawableFrom(this.getContext(), icon));
  }

  @api('()Ljava/lang/CharSequence;', { since: 29 })
  getCollapseContentDescription(): CharSequence | null {
    return this.collapseButton.getContentDescription();
  }

  @api('(Ljava/lang/CharSequence;)V', { since: 29 })
  @api('(I)V', { since: 29 })
  setCollapseContentDescription(text: CharSequence | number | null): void {
    this.collapseButton.setContentDescription(textFrom(this.getContext(), text));
  }

  @api('()Landroid/view/Menu;') getMenu(): Menu {
    return this.menuView.getMenu();
  }

  @api('(I)V') inflateMenu(id: number): void {
    new MenuInflater().initMenuInflater(this.getContext()).inflate(id, this.getMenu());
  }

  @api('(Landroid/widget/Toolbar$OnMenuItemClickListener;)V') setOnMenuItemClickListener(
    listener: ToolbarMenuListener | null,
  ): void {
    this.itemListener = listener;
  }

  @api('()I') getPopupTheme(): number {
    return this.popupTheme;
  }

  @api('(I)V') setPopupTheme(theme: number): void {
    this.popupTheme = theme;
    this.ownMenuView?.setPopupTheme(theme);
  }

  @api('()Landroid/graphics/drawable/Drawable;', { since: 23 }) getOverflowIcon(): Drawable | null {
    return this.menuView.getOverflowIcon();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 23 }) setOverflowIcon(
    icon: Drawable | null,
  ): void {
    this.menuView.setOverflowIcon(icon);
  }

  @api('()Z') isOverflowMenuShowing(): boolean {
    return this.ownMenuView?.isOverflowMenuShowing() ?? false;
  }

  @api('()Z') showOverflowMenu(): boolean {
    return this.ownMenuView?.showOverflowMenu() ?? false;
  }

  @api('()Z') hideOverflowMenu(): boolean {
    return this.ownMenuView?.hideOverflowMenu() ?? false;
  }

  @api('()V') dismissPopupMenus(): void {
    this.ownMenuView?.dismissPopupMenus();
  }

  @api('()Z') hasExpandedActionView(): boolean {
    return Boolean(this.ownMenuView?.getMenu().expanded);
  }

  @api('()V') collapseActionView(): void {
    this.ownMenuView?.getMenu().expanded?.collapseActionView();
  }

  private buttonHeight(): number {
    return themeOf(this.getContext()).pixelSize(
      'actionBarSize',
      dipToPixels(this.getContext(), BUTTON_WIDTH),
    );
  }

  private newButton(): ImageButton {
    const context = this.getContext();
    const button = new ImageButton().initImageButton(context);
    button.setBackground(themeOf(context).drawable('actionBarItemBackground'));
    button.setPadding(0, 0, 0, 0);
    button.setLayoutParams(
      new ToolbarLayoutParams().initToolbarLayoutParams(
        dipToPixels(context, BUTTON_WIDTH),
        this.buttonHeight(),
        Gravity.TOP,
      ),
    );
    return button;
  }
}
