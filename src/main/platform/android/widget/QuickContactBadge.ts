import type { Context } from '@android/content/Context';
import { Intent } from '@android/content/Intent';
import type { Canvas } from '@android/graphics/Canvas';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { Uri } from '@android/net/Uri';
import type { Bundle } from '@android/os/Bundle';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { OnClickListener } from '@android/view/listeners';
import type { View } from '@android/view/View';
import { api, gap, java } from '@vm';
import { ImageView } from './ImageView';

const SHOW_OR_CREATE = 'com.android.contacts.action.SHOW_OR_CREATE_CONTACT';
const QUICK_CONTACT = 'android.provider.action.QUICK_CONTACT';

/** A press asks for the contact's card, which takes an installed contacts app to show. */
@java('android.widget.QuickContactBadge', { since: 5, implements: [OnClickListener] })
export class QuickContactBadge extends ImageView implements OnClickListener {
  private request: Intent | null = null;
  private excludedTypes: string[] | null = null;
  private badgeOverlay: Drawable | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initQuickContactBadge(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initImageView(context, attrs, defStyleAttr, defStyleRes);
    this.setOnClickListener(this);
    return this;
  }

  @api('(Landroid/net/Uri;)V') assignContactUri(uri: Uri | null): void {
    this.request = uri && new Intent(QUICK_CONTACT).setData(uri);
  }

  @api('(Ljava/lang/String;Z)V')
  @api('(Ljava/lang/String;ZLandroid/os/Bundle;)V', { since: 18 })
  assignContactFromEmail(
    address: string | null,
    _lazily: boolean,
    extras: Bundle | null = null,
  ): void {
    this.assignAddress('mailto', address, extras);
  }

  @api('(Ljava/lang/String;Z)V')
  @api('(Ljava/lang/String;ZLandroid/os/Bundle;)V', { since: 18 })
  assignContactFromPhone(
    phone: string | null,
    _lazily: boolean,
    extras: Bundle | null = null,
  ): void {
    this.assignAddress('tel', phone, extras);
  }

  @api('()V', { since: 11 }) setImageToDefault(): void {
    this.setImageResource(R.drawable.sym_contact_card);
  }

  /** Android has shown one size of card since level 14. */
  @api('(I)V', { inert: true }) setMode(_size: number): void {}

  @api('(Landroid/graphics/drawable/Drawable;)V', { since: 21 }) setOverlay(
    overlay: Drawable | null,
  ): void {
    this.badgeOverlay = overlay;
    this.invalidate();
  }

  @api('([Ljava/lang/String;)V') setExcludeMimes(types: string[] | null): void {
    this.excludedTypes = types;
  }

  onClick(_view: View): void {
    const { request } = this;
    if (!request) return;
    const context = this.getContext();
    if (!request.resolveActivity(context.getPackageManager())) gap("A contact's card");
    context.startActivity(
      request.clone().putExtra('android.provider.extra.EXCLUDE_MIMES', this.excludedTypes),
    );
  }

  override onDraw(canvas: Canvas): void {
    super.onDraw(canvas);
    if (!this.request || !this.isEnabled()) return;
    this.badgeOverlay?.setBounds(0, 0, this.getWidth(), this.getHeight());
    this.badgeOverlay?.draw(canvas);
  }

  private assignAddress(scheme: string, address: string | null, extras: Bundle | null): void {
    this.request =
      address === null
        ? null
        : new Intent(SHOW_OR_CREATE).setData(Uri.fromParts(scheme, address, null));
    if (extras) this.request?.putExtras(extras);
  }
}
