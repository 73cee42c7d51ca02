import { javaInterface } from '@vm';

export interface Checkable {
  setChecked(checked: boolean): void;
  isChecked(): boolean;
  toggle(): void;
}
export const Checkable = javaInterface<Checkable>('android.widget.Checkable', {
  methods: { setChecked: '(Z)V', isChecked: '()Z', toggle: '()V' },
});
