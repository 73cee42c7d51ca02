import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { ImageView } from '@android/widget/ImageView';
import { LinearLayoutParams, type LinearLayout } from '@android/widget/LinearLayout';
import type { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { LayoutInflater } from '../LayoutInflater';
import type { View } from '../View';
import type { ViewGroup } from '../ViewGroup';
import { Window } from '../Window';
import { dipToPixels, inflate, part, setShown, systemId, themeOf } from './furniture';
import { WindowProgress } from './WindowProgress';

/** What stands above a window's content: a title bar or an action bar. */
export interface TitleArea {
  readonly view: View;
  setWindowTitle(title: CharSequence | null): void;
  setFeatureInt(featureId: number, value: number): void;
}

/** The plain title of a window that has no action bar, or of a dialog. */
export class TitleBar implements TitleArea {
  readonly view: View;
  private readonly row: LinearLayout;
  private readonly title: TextView;
  private readonly icons = new Map<number, ImageView>();
  private readonly progress: WindowProgress;

  constructor(
    private readonly context: Context,
    private readonly window: Window,
    parent: ViewGroup,
  ) {
    const layout = window.isFloating()
      ? themeOf(context).resourceId('dialogTitleLayout', 0)
      : 'title_bar';
    this.view = inflate(context, layout, parent);
    this.row = part(this.view, 'title_container');
    this.title = part(this.view, 'title');
    this.progress = new WindowProgress(window, this.row, 'title_progress_wheel');
    if (window.hasFeature(Window.FEATURE_CUSTOM_TITLE)) this.row.removeAllViews();
  }

  setWindowTitle(title: CharSequence | null): void {
    this.title.setText(title);
  }

  setTitleColor(color: number): void {
    this.title.setTextColor(color);
  }

  setFeatureInt(featureId: number, value: number): void {
    if (featureId !== Window.FEATURE_CUSTOM_TITLE) this.progress.set(featureId, value);
    else LayoutInflater.from(this.context).inflate(value, this.row, true);
  }

  setIcon(featureId: number, drawable: Drawable | null): void {
    const icon = this.icons.get(featureId) ?? this.addIcon(featureId);
    icon.setImageDrawable(drawable);
    setShown(icon, drawable !== null);
  }

  setIconAlpha(featureId: number, alpha: number): void {
    this.icons.get(featureId)?.setImageAlpha(alpha);
  }

  private addIcon(featureId: number): ImageView {
    const left = featureId === Window.FEATURE_LEFT_ICON;
    const icon = new ImageView().initImageView(this.context);
    icon.setId(systemId(left ? 'left_icon' : 'right_icon'));
    const size = dipToPixels(this.context, this.window.isFloating() ? 32 : 16);
    const params = new LinearLayoutParams(size, size);
    params[left ? 'rightMargin' : 'leftMargin'] = size / 4;
    this.row.addViewAtWithParams(icon, left ? 0 : -1, params);
    this.icons.set(featureId, icon);
    return icon;
  }
}
