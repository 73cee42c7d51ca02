/** Has the chosen spell checker mark a field's misspelt words, and offers its suggestions. */
import type { Canvas } from '@android/graphics/Canvas';
import { Paint } from '@android/graphics/Paint';
import { checkingByWords } from '@android/service/textservice/SpellCheckerService';
import type { Layout } from '@android/text/Layout';
import { findSpans } from '@android/text/SpannedText';
import {
  MOST_SUGGESTIONS,
  SuggestionFlag,
  SuggestionSpan,
} from '@android/text/style/SuggestionSpan';
import { spelling, type SpellingLine } from '@android/view/textservice/spelling-service';
import {
  LOOKS_LIKE_TYPO,
  TextInfo,
  type CheckedWord,
} from '@android/view/textservice/spelling-values';
import { Locale } from '@java/util/Locale';
import { spellCheckersTakeSentences } from '@rules/listeners';
import { call, platformConstructor, stringOf } from '@vm';
import type { PopupMenu } from '../PopupMenu';
import type { TextView } from '../TextView';

/** Typing has to rest this long before the text is checked. */
const REST_MILLIS = 400;
const EXCLUSIVE_EXCLUSIVE = 33;
const CLASS_AND_NO_SUGGESTIONS = 0x8000f;
/** Plain text, an e-mail's subject, a short and a long message, and a web form's field. */
const PROSE_VARIATIONS = [0, 0x30, 0x40, 0x50, 0xa0];

interface Field {
  checker: unknown;
  line: SpellingLine;
  edits: number;
  marks: SuggestionSpan[];
}

const fields = new WeakMap<TextView, Field>();

function takesProse(view: TextView): boolean {
  const type = view.getInputType();
  return (
    (type & CLASS_AND_NO_SUGGESTIONS) === 1 &&
    PROSE_VARIATIONS.includes(type & 0xff0) &&
    !view.inspectedField().password
  );
}

function mark(view: TextView, field: Field, words: CheckedWord[]): void {
  const text = view.getEditableText();
  if (!text) return;
  for (const span of field.marks.splice(0)) text.removeSpan(span);
  for (const { info, offset, length } of words) {
    const end = offset + length;
    // The word at the cursor is still being typed.
    const isOpen = view.isFocused() && end === view.getSelectionEnd();
    if (!info || !(info.getSuggestionsAttributes() & LOOKS_LIKE_TYPO) || isOpen) continue;
    if (offset < 0 || length <= 0 || end > view.length()) continue;
    const flags = SuggestionFlag.EASY_CORRECT | SuggestionFlag.MISSPELLED;
    const span = new SuggestionSpan().initSuggestionSpan(null, info.suggestions ?? [], flags);
    field.marks.push(span);
    text.setSpan(span, offset, end, EXCLUSIVE_EXCLUSIVE);
  }
}

export function checkSpellingSoon(view: TextView): void {
  const { open } = spelling;
  const handler = view.getHandler();
  if (!open || !handler || !view.onCheckIsTextEditor() || !takesProse(view)) return;
  const known = fields.get(view);
  const field =
    known?.checker === open
      ? known
      : {
          checker: open,
          line: open(Locale.getDefault().toString(), null),
          edits: 0,
          marks: known?.marks ?? [],
        };
  fields.set(view, field);
  const edit = ++field.edits;
  const whileUnchanged = (action: () => void, delay = 0) =>
    handler.schedule(() => edit === field.edits && action(), delay);
  whileUnchanged(() => {
    const texts = [new TextInfo(stringOf(view.getText()))];
    if (view.length() === 0 || !takesProse(view)) return;
    field.line(function* (session) {
      const sentences = yield* spellCheckersTakeSentences()
        ? call(session, 'onGetSentenceSuggestionsMultiple', texts, MOST_SUGGESTIONS)
        : checkingByWords(session, texts, MOST_SUGGESTIONS);
      whileUnchanged(() => mark(view, field, sentences?.[0]?.words ?? []));
    });
  }, REST_MILLIS);
}

export function drawSuggestionMarks(view: TextView, canvas: Canvas, layout: Layout): void {
  for (const { span, start, end } of findSpans(view.getText(), SuggestionSpan)) {
    const thickness = Math.max(1, Math.round(view.getTextSize() / 12));
    const paint = new Paint();
    paint.setColor(span.getUnderlineColor());
    const last = layout.getLineForOffset(end - 1);
    for (let line = layout.getLineForOffset(start); line <= last; line++) {
      const from = layout.getPrimaryHorizontal(Math.max(start, layout.getLineStart(line)));
      const goesOn = end >= layout.getLineEnd(line) && line < layout.getLineCount() - 1;
      const to = goesOn ? layout.getLineRight(line) : layout.getPrimaryHorizontal(end);
      const top = layout.getLineBaseline(line) + thickness;
      canvas.drawRect(Math.min(from, to), top, Math.max(from, to), top + thickness, paint);
    }
  }
}

export function offerSuggestions(view: TextView, offset: number): void {
  const text = view.getEditableText();
  const found = findSpans(view.getText(), SuggestionSpan).find(
    ({ span, start, end }) =>
      span.getFlags() & SuggestionFlag.EASY_CORRECT && start <= offset && offset <= end,
  );
  if (!text || !found?.span.getSuggestions().length) return;
  const { span } = found;
  const Popup = platformConstructor<typeof PopupMenu>('android.widget.PopupMenu');
  const popup = new Popup().initPopupMenu(view.getContext(), view);
  for (const word of span.getSuggestions())
    popup
      .getMenu()
      .add(0, 0, 0, word)
      .setOnMenuItemClickListener({
        onMenuItemClick: () => {
          const [start, end] = [text.getSpanStart(span), text.getSpanEnd(span)];
          text.removeSpan(span);
          if (start >= 0) text.replace(start, end, word);
          return true;
        },
      });
  popup.show();
}
