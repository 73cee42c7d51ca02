import type {
  DialogClickListener,
  OnMultiChoiceClickListener,
} from '@android/content/DialogInterface';
import { inflate } from '@android/view/window/furniture';
import type { ListAdapter } from '@android/widget/Adapter';
import { ArrayAdapter } from '@android/widget/ArrayAdapter';
import { ItemClick } from '@android/widget/lists/ItemClick';
import { ListView } from '@android/widget/ListView';
import type { CharSequence } from '@java/lang/CharSequence';
import type { AlertDialog } from '../AlertDialog';
import { alertLayout } from './alert-panel';
import { CursorItems } from './cursor-items';

export type AlertItems = ListAdapter | CursorItems | (CharSequence | null)[];

/** What a press on a row does: close the dialog, move the one mark, or toggle the row's own. */
export type AlertChoice =
  | { kind: 'item'; listener: DialogClickListener | null }
  | { kind: 'single'; checked: number; listener: DialogClickListener | null }
  | { kind: 'multiple'; checked: Uint8Array | null; listener: OnMultiChoiceClickListener | null };

const ROW_LAYOUTS = {
  item: 'alertItemLayout',
  single: 'alertSingleChoiceLayout',
  multiple: 'alertMultiChoiceLayout',
};

export function alertList(dialog: AlertDialog, items: AlertItems, choice: AlertChoice): ListView {
  const context = dialog.getContext();
  const list = inflate(context, 'alert_list') as ListView;
  const layout = () => alertLayout(context, ROW_LAYOUTS[choice.kind]);
  if (Array.isArray(items))
    list.setAdapter(new ArrayAdapter().initArrayAdapter(context, layout(), items));
  else list.setAdapter(items instanceof CursorItems ? items.adapter(context, layout()) : items);

  if (choice.kind === 'single') {
    list.setChoiceMode(ListView.CHOICE_MODE_SINGLE);
    if (choice.checked >= 0) {
      list.setItemChecked(choice.checked, true);
      list.setSelection(choice.checked);
    }
  } else if (choice.kind === 'multiple') {
    list.setChoiceMode(ListView.CHOICE_MODE_MULTIPLE);
    choice.checked?.forEach((checked, position) => list.setItemChecked(position, checked !== 0));
  }

  if (!choice.listener) return list;
  list.setOnItemClickListener(
    new ItemClick((_row, position) => {
      if (choice.kind === 'multiple') {
        const checked = list.isItemChecked(position);
        if (choice.checked) choice.checked[position] = Number(checked);
        choice.listener?.onClick(dialog, position, checked);
        return;
      }
      choice.listener?.onClick(dialog, position);
      if (choice.kind === 'item') dialog.dismiss();
    }),
  );
  return list;
}
