import type { Theme } from '@android/content/res/Theme';
import type { DataSetObserver } from '@android/database/DataSetObserver';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { javaInterface } from '@vm';

export interface Adapter {
  getCount(): number;
  getItem(position: number): unknown;
  getItemId(position: number): bigint;
  getItemViewType(position: number): number;
  getViewTypeCount(): number;
  getView(position: number, recycled: View | null, parent: ViewGroup): View;
  hasStableIds(): boolean;
  isEmpty(): boolean;
  registerDataSetObserver(observer: DataSetObserver): void;
  unregisterDataSetObserver(observer: DataSetObserver): void;
}
export const Adapter = javaInterface<Adapter>('android.widget.Adapter', {
  methods: {
    getCount: '()I',
    getItem: '(I)Ljava/lang/Object;',
    getItemId: '(I)J',
    getItemViewType: '(I)I',
    getViewTypeCount: '()I',
    getView: '(ILandroid/view/View;Landroid/view/ViewGroup;)Landroid/view/View;',
    hasStableIds: '()Z',
    isEmpty: '()Z',
    registerDataSetObserver: '(Landroid/database/DataSetObserver;)V',
    unregisterDataSetObserver: '(Landroid/database/DataSetObserver;)V',
  },
});

export interface ListAdapter extends Adapter {
  areAllItemsEnabled(): boolean;
  isEnabled(position: number): boolean;
}
export const ListAdapter = javaInterface<ListAdapter>('android.widget.ListAdapter', {
  extends: [Adapter],
  methods: { areAllItemsEnabled: '()Z', isEnabled: '(I)Z' },
});

export interface WrapperListAdapter extends ListAdapter {
  getWrappedAdapter(): ListAdapter | null;
}
export const WrapperListAdapter = javaInterface<WrapperListAdapter>(
  'android.widget.WrapperListAdapter',
  { extends: [ListAdapter], methods: { getWrappedAdapter: '()Landroid/widget/ListAdapter;' } },
);

export interface SpinnerAdapter extends Adapter {
  getDropDownView(position: number, recycled: View | null, parent: ViewGroup): View;
}
export const SpinnerAdapter = javaInterface<SpinnerAdapter>('android.widget.SpinnerAdapter', {
  extends: [Adapter],
  methods: { getDropDownView: '(ILandroid/view/View;Landroid/view/ViewGroup;)Landroid/view/View;' },
});

export interface ThemedSpinnerAdapter extends SpinnerAdapter {
  getDropDownViewTheme(): Theme | null;
  setDropDownViewTheme(theme: Theme | null): void;
}
export const ThemedSpinnerAdapter = javaInterface<ThemedSpinnerAdapter>(
  'android.widget.ThemedSpinnerAdapter',
  {
    since: 23,
    extends: [SpinnerAdapter],
    methods: {
      getDropDownViewTheme: '()Landroid/content/res/Resources$Theme;',
      setDropDownViewTheme: '(Landroid/content/res/Resources$Theme;)V',
    },
  },
);
