import { deliveryOn } from '@android/content/listeners';
import { registerSystemService } from '@android/content/system-services';
import type { Bundle } from '@android/os/Bundle';
import type { Session } from '@android/service/textservice/SpellCheckerService';
import { IllegalArgumentException, NullPointerException } from '@java/lang/exceptions';
import { Locale } from '@java/util/Locale';
import { api, call, java, javaInterface, JavaObject, type Steps } from '@vm';
import { spelling, type SpellingLine } from './spelling-service';
import type { SentenceSuggestionsInfo, SuggestionsInfo, TextInfo } from './spelling-values';

export interface SpellCheckerSessionListener {
  onGetSuggestions(results: SuggestionsInfo[]): void;
  onGetSentenceSuggestions(results: SentenceSuggestionsInfo[]): void;
}
export const SpellCheckerSessionListener = javaInterface<SpellCheckerSessionListener>(
  'android.view.textservice.SpellCheckerSession$SpellCheckerSessionListener',
  {
    since: 14,
    methods: {
      onGetSuggestions: '([Landroid/view/textservice/SuggestionsInfo;)V',
      onGetSentenceSuggestions: [
        '([Landroid/view/textservice/SentenceSuggestionsInfo;)V',
        { since: 16 },
      ],
    },
  },
);

@java('android.view.textservice.SpellCheckerSession', { since: 14 })
export class SpellCheckerSession extends JavaObject {
  private readonly deliver = deliveryOn();
  private readonly checker = spelling.open;
  /** Counts cancellations. An answer to what was asked before the last one is dropped. */
  private round = 0;

  constructor(
    private line: SpellingLine | null,
    private readonly listener: SpellCheckerSessionListener,
  ) {
    super();
  }

  @api('()Z') isSessionDisconnected(): boolean {
    return this.line === null || this.checker !== spelling.open;
  }

  @api('getSuggestions(Landroid/view/textservice/TextInfo;I)V') getSuggestionsFor(
    text: TextInfo,
    limit: number,
  ): void {
    this.getSuggestions([text], limit, false);
  }

  @api('([Landroid/view/textservice/TextInfo;IZ)V') getSuggestions(
    texts: TextInfo[],
    limit: number,
    areSequential: boolean,
  ): void {
    const asked = [...texts];
    this.ask(
      (session) => call(session, 'onGetSuggestionsMultiple', asked, limit, areSequential),
      (results) => this.listener.onGetSuggestions(results),
    );
  }

  @api('([Landroid/view/textservice/TextInfo;I)V', { since: 16 }) getSentenceSuggestions(
    texts: TextInfo[],
    limit: number,
  ): void {
    const asked = [...texts];
    this.ask(
      (session) => call(session, 'onGetSentenceSuggestionsMultiple', asked, limit),
      (results) => this.listener.onGetSentenceSuggestions(results),
    );
  }

  @api('()V', { since: 15 }) cancel(): void {
    this.round++;
    this.line?.((session) => call(session, 'onCancel'));
  }

  @api('()V') close(): void {
    this.round++;
    this.line?.((session) => call(session, 'onClose'));
    this.line = null;
  }

  private ask<T>(question: (session: Session) => Steps<T>, tell: (answer: T) => void): void {
    const { round } = this;
    const reply = (answer: T) => this.deliver(() => round === this.round && tell(answer));
    this.line?.(function* (session) {
      reply(yield* question(session));
    });
  }
}

@java('android.view.textservice.TextServicesManager', { since: 14 })
export class TextServicesManager extends JavaObject {
  @api(
    '(Landroid/os/Bundle;Ljava/util/Locale;Landroid/view/textservice/SpellCheckerSession$SpellCheckerSessionListener;Z)Landroid/view/textservice/SpellCheckerSession;',
  )
  newSpellCheckerSession(
    extras: Bundle | null,
    locale: Locale | null,
    listener: SpellCheckerSessionListener | null,
    followsSettings: boolean,
  ): SpellCheckerSession | null {
    if (listener === null) throw new NullPointerException();
    if (locale === null && !followsSettings)
      throw new IllegalArgumentException("Locale should not be null if you don't refer settings.");
    const line = spelling.open?.(
      (locale ?? Locale.getDefault()).toString(),
      extras && extras.transported(),
    );
    return line ? new SpellCheckerSession(line, listener) : null;
  }

  @api('()Z', { since: 31 }) isSpellCheckerEnabled(): boolean {
    return spelling.open !== null;
  }
}

registerSystemService('textservices', {
  className: 'android.view.textservice.TextServicesManager',
  since: 14,
  create: () => new TextServicesManager(),
});
