import { Service } from '@android/app/Service';
import { Binder } from '@android/os/Binder';
import type { Bundle } from '@android/os/Bundle';
import type { IBinder } from '@android/os/IBinder';
import {
  SentenceSuggestionsInfo,
  wordsOf,
  type SuggestionsInfo,
  type TextInfo,
} from '@android/view/textservice/spelling-values';
import { api, blocking, call, java, JavaObject, type Steps } from '@vm';

@java('android.service.textservice.SpellCheckerService$Session', {
  since: 14,
  newable: true,
  abstract: {
    onCreate: '()V',
    onGetSuggestions:
      '(Landroid/view/textservice/TextInfo;I)Landroid/view/textservice/SuggestionsInfo;',
  },
})
export abstract class Session extends JavaObject {
  request = { locale: '', extras: null as Bundle | null };

  abstract onCreate(): void;
  abstract onGetSuggestions(text: TextInfo, limit: number): SuggestionsInfo;

  @api('()Ljava/lang/String;') getLocale(): string {
    return this.request.locale;
  }

  @api('()Landroid/os/Bundle;') getBundle(): Bundle | null {
    return this.request.extras;
  }

  @api('()V') onCancel(): void {}
  @api('()V', { since: 15 }) onClose(): void {}

  @api('([Landroid/view/textservice/TextInfo;IZ)[Landroid/view/textservice/SuggestionsInfo;', {
    blocks: true,
  })
  onGetSuggestionsMultiple(
    texts: TextInfo[],
    limit: number,
    _areSequential: boolean,
  ): SuggestionsInfo[] {
    return blocking(checkingEach(this, texts, limit));
  }

  @api(
    '([Landroid/view/textservice/TextInfo;I)[Landroid/view/textservice/SentenceSuggestionsInfo;',
    { since: 16, blocks: true },
  )
  onGetSentenceSuggestionsMultiple(texts: TextInfo[], limit: number): SentenceSuggestionsInfo[] {
    return blocking(checkingByWords(this, texts, limit));
  }
}

function* checkingEach(
  session: Session,
  texts: TextInfo[],
  limit: number,
): Steps<SuggestionsInfo[]> {
  const infos: SuggestionsInfo[] = [];
  for (const text of texts) {
    const info = yield* call(session, 'onGetSuggestions', text, limit);
    info.setCookieAndSequence(text.getCookie(), text.getSequence());
    infos.push(info);
  }
  return infos;
}

export function* checkingByWords(
  session: Session,
  texts: TextInfo[],
  limit: number,
): Steps<SentenceSuggestionsInfo[]> {
  const sentences: SentenceSuggestionsInfo[] = [];
  for (const words of texts.map(wordsOf)) {
    const asked = words.map(({ word }) => word);
    const infos = yield* call(session, 'onGetSuggestionsMultiple', asked, limit, true);
    sentences.push(
      new SentenceSuggestionsInfo(words.map((word, at) => ({ ...word, info: infos[at] ?? null }))),
    );
  }
  return sentences;
}

@java('android.service.textservice.SpellCheckerService', {
  since: 14,
  newable: true,
  abstract: { createSession: '()Landroid/service/textservice/SpellCheckerService$Session;' },
})
export abstract class SpellCheckerService extends Service {
  abstract createSession(): Session;

  onBind(): IBinder {
    return new Binder().initBinder();
  }
}
