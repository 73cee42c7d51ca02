import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Dialog } from '@android/app/Dialog';
import type { Context } from '@android/content/Context';
import { Typeface } from '@android/graphics/Typeface';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import { viewRoles } from '@android/view/view-roles';
import { CheckBox } from '@android/widget/CheckBox';
import { permissionDialogListsChoices } from '@rules/permissions';
import { column, divider, padded, pressable, row, stretched, words } from '../ui/layout';

export type Choice = 'allow' | 'once' | 'approximate' | 'deny' | 'block';

export interface Question {
  text: string;
  /** As "1 of 2", where several groups are asked for. */
  position: string | null;
  /** Each with its label, the most generous first. */
  choices: [Choice, string][];
  answer(choice: Choice): void;
}

const INK = 0xde000000;
const FAINT = 0x8a000000;

function button(context: Context, role: Choice, label: string, color: number, action: () => void) {
  const view = pressable(words(context, label, 14, color), action);
  viewRoles.set(view, role);
  view.setGravity(Gravity.CENTER);
  view.setTypeface(Typeface.create('sans-serif-medium', 0));
  return view;
}

function listOfChoices(context: Context, { text, choices, answer }: Question): View {
  const title = padded(words(context, text, 19, INK, 5), 24, 28);
  title.setGravity(Gravity.CENTER);
  return column(
    context,
    title,
    ...choices.flatMap(([choice, label]) => [
      divider(context, 0x1f000000),
      padded(
        button(context, choice, label, 0xff1a73e8, () => answer(choice)),
        16,
        18,
      ),
    ]),
  );
}

function twoButtons(context: Context, { text, position, choices, answer }: Question): View {
  const never = new CheckBox().initCheckBox(context);
  never.setText("Don't ask again");
  const action = (role: Choice, label: string, choose: () => void) => {
    const view = padded(button(context, role, label, 0xff009688, choose), 14, 10);
    view.setAllCaps(true);
    return view;
  };
  const buttons = row(
    context,
    stretched(words(context, position, 14, FAINT)),
    action('deny', 'Deny', () => answer(never.isChecked() ? 'block' : 'deny')),
    action('allow', 'Allow', () => answer('allow')),
  );
  return column(
    context,
    padded(words(context, text, 18, INK, 5), 24, 24, 24, 16),
    choices.some(([choice]) => choice === 'block') && padded(column(context, never), 18, 0),
    padded(buttons, 24, 8, 8, 8),
  );
}

export function permissionDialog(context: Context, question: Question): Dialog {
  const layOut = permissionDialogListsChoices() ? listOfChoices : twoButtons;
  return new AlertDialogBuilder()
    .initAlertDialogBuilder(context)
    .setView(layOut(context, question))
    .setCancelable(false)
    .create();
}
