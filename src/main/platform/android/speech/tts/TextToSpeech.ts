import { api, java, javaInterface, JavaObject } from '@vm';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';
import type { Context } from '../../content/Context';
import { deliveryOn } from '../../content/listeners';

const SUCCESS = 0;
const ERROR = -1;
const LANG_NOT_SUPPORTED = -2;

export interface OnInitListener {
  onInit(status: number): void;
}

export const OnInitListener = javaInterface<OnInitListener>(
  'android.speech.tts.TextToSpeech$OnInitListener',
  { since: 4, methods: { onInit: '(I)V' } },
);

export const OnUtteranceCompletedListener = javaInterface<{
  onUtteranceCompleted(id: string): void;
}>('android.speech.tts.TextToSpeech$OnUtteranceCompletedListener', {
  since: 4,
  methods: { onUtteranceCompleted: '(Ljava/lang/String;)V' },
});

/** Nothing is ever spoken, so it is never called. */
@java('android.speech.tts.UtteranceProgressListener', { since: 15, newable: true })
export class UtteranceProgressListener extends JavaObject {}

/** No engine is installed: it fails to start, and so does all that needs one. */
@java('android.speech.tts.TextToSpeech', { since: 4 })
export class TextToSpeech extends JavaObject {
  @api('()I', { since: 18 }) static getMaxSpeechInputLength(): number {
    return 4000;
  }

  @api('<init>(Landroid/content/Context;Landroid/speech/tts/TextToSpeech$OnInitListener;)V')
  @api(
    '<init>(Landroid/content/Context;Landroid/speech/tts/TextToSpeech$OnInitListener;Ljava/lang/String;)V',
    { since: 14 },
  )
  initTextToSpeech(context: Context, listener: OnInitListener | null): this {
    deliveryOn(context.getMainLooper())(() => listener?.onInit(ERROR));
    return this;
  }

  @api('speak(Ljava/lang/String;ILjava/util/HashMap;)I')
  @api('speak(Ljava/lang/CharSequence;ILandroid/os/Bundle;Ljava/lang/String;)I', { since: 21 })
  @api('playSilence(JILjava/util/HashMap;)I')
  @api('playSilentUtterance(JILjava/lang/String;)I', { since: 21 })
  @api('synthesizeToFile(Ljava/lang/String;Ljava/util/HashMap;Ljava/lang/String;)I')
  @api(
    'synthesizeToFile(Ljava/lang/CharSequence;Landroid/os/Bundle;Ljava/io/File;Ljava/lang/String;)I',
    { since: 21 },
  )
  @api('setVoice(Landroid/speech/tts/Voice;)I', { since: 21 })
  @api('playEarcon(Ljava/lang/String;ILjava/util/HashMap;)I')
  @api('playEarcon(Ljava/lang/String;ILandroid/os/Bundle;Ljava/lang/String;)I', { since: 21 })
  @api('stop()I')
  needEngine(): number {
    return ERROR;
  }

  @api('(Ljava/util/Locale;)I')
  @api('isLanguageAvailable(Ljava/util/Locale;)I')
  setLanguage(): number {
    return LANG_NOT_SUPPORTED;
  }

  @api('(F)I') @api('setSpeechRate(F)I') setPitch(value: number): number {
    return value > 0 ? SUCCESS : ERROR;
  }

  @api('setOnUtteranceProgressListener(Landroid/speech/tts/UtteranceProgressListener;)I', {
    since: 15,
  })
  @api(
    'setOnUtteranceCompletedListener(Landroid/speech/tts/TextToSpeech$OnUtteranceCompletedListener;)I',
  )
  @api('setAudioAttributes(Landroid/media/AudioAttributes;)I', { since: 21 })
  @api('addEarcon(Ljava/lang/String;Ljava/lang/String;I)I')
  @api('addEarcon(Ljava/lang/String;Ljava/lang/String;)I')
  @api('addSpeech(Ljava/lang/String;Ljava/lang/String;I)I')
  @api('addSpeech(Ljava/lang/String;Ljava/lang/String;)I')
  prepareForSpeech(): number {
    return SUCCESS;
  }

  @api('()Ljava/util/Locale;')
  @api('getVoice()Landroid/speech/tts/Voice;', { since: 21 })
  @api('getVoices()Ljava/util/Set;', { since: 21 })
  @api('getDefaultVoice()Landroid/speech/tts/Voice;', { since: 21 })
  @api('getDefaultEngine()Ljava/lang/String;', { since: 8 })
  @api('getDefaultLanguage()Ljava/util/Locale;', { since: 18 })
  @api('getAvailableLanguages()Ljava/util/Set;', { since: 21 })
  getLanguage(): null {
    return null;
  }

  @api('()Ljava/util/List;', { since: 14 }) getEngines(): List<object> {
    return listOf([]);
  }

  @api('()Z') @api('areDefaultsEnforced()Z', { since: 8 }) isSpeaking(): boolean {
    return false;
  }

  @api('()V') shutdown(): void {}
}
