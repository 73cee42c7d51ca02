import { Dialog } from '@android/app/Dialog';
import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import { ScrollView } from '@android/widget/ScrollView';
import {
  column,
  MATCH_PARENT,
  padded,
  painted,
  pressable,
  row,
  sized,
  stretched,
  words,
  WRAP_CONTENT,
} from '../ui/layout';
import { WHITE } from '../ui/look';

/** An app that can send a quick response. */
export interface Responder {
  label: string;
  send(text: string): void;
}

export interface ShownCall {
  number: string;
  /** Null once it has been answered. */
  answer: (() => void) | null;
  end(): void;
  /** Null where there are no quick responses. */
  responders: Responder[] | null;
}

const RESPONSES = ["Can't talk now.", "I'll call you back.", "I'm on my way."];
const COLORS = { ground: 0xff12202b, muted: 0xffa9bccb, red: 0xffc62828, green: 0xff2e7d32 };

export function callScreen(
  themed: Context,
  { number, answer, end, responders }: ShownCall,
): Dialog {
  const dialog = new Dialog().initDialog(themed, R.style.Theme_Black_NoTitleBar);
  const context = dialog.getContext();
  const line = (text: string, size: number, color: number, space: number) => {
    const view = padded(words(context, text, size, color, 2), 16, space);
    view.setGravity(Gravity.CENTER);
    return sized(view, MATCH_PARENT, WRAP_CONTENT);
  };
  const button = (text: string, color: number, action: () => void) => {
    const face = painted(column(context, pressable(line(text, 18, WHITE, 16), action)), color, 6);
    const place = column(context, sized(face, MATCH_PARENT, WRAP_CONTENT));
    return stretched(padded(place, 8, 16));
  };
  const responses = ({ label, send }: Responder): View[] => [
    line(`Decline, and reply with ${label}`, 13, COLORS.muted, 8),
    ...RESPONSES.map((text) => pressable(line(text, 17, WHITE, 12), () => send(text))),
  ];
  const scroller = new ScrollView().initScrollView(context);
  scroller.addView(
    column(
      context,
      padded(line(answer ? 'Incoming call' : 'In call', 16, COLORS.muted, 0), 16, 40, 16, 0),
      padded(line(number, 34, WHITE, 0), 16, 4, 16, 32),
      ...(responders?.flatMap(responses) ?? []),
      responders?.length === 0 && line('No app can send a quick response', 13, COLORS.muted, 8),
    ),
  );
  const buttons = row(
    context,
    button(answer ? 'Decline' : 'End call', COLORS.red, end),
    answer && button('Answer', COLORS.green, answer),
  );
  const whole = column(
    context,
    sized(scroller, MATCH_PARENT, 0, 1),
    sized(padded(buttons, 8, 0), MATCH_PARENT, WRAP_CONTENT),
  );
  dialog.setContentView(painted(whole, COLORS.ground));
  dialog.setCancelable(false);
  return dialog;
}
