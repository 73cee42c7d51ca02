import type { Context } from '@android/content/Context';
import type { Theme } from '@android/content/res/Theme';
import { ContextThemeWrapper } from '@android/view/ContextThemeWrapper';
import { LayoutInflater } from '@android/view/LayoutInflater';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';

/** The layouts that an adapter inflates its rows from, in place and in a drop-down. */
export class RowLayouts {
  dropDownLayout: number;
  dropDownTheme: Theme | null = null;

  constructor(
    readonly context: Context,
    private readonly layout: number,
  ) {
    this.dropDownLayout = layout;
  }

  inflate(parent: ViewGroup): View {
    return LayoutInflater.from(this.context).inflate(this.layout, parent, false);
  }

  inflateDropDown(parent: ViewGroup): View {
    let { context } = this;
    if (this.dropDownTheme) {
      context = new ContextThemeWrapper().initContextThemeWrapper(context, 0);
      context.getTheme().setTo(this.dropDownTheme);
    }
    return LayoutInflater.from(context).inflate(this.dropDownLayout, parent, false);
  }
}
