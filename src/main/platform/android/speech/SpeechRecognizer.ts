import { api, java, javaInterface, JavaObject } from '@vm';
import { deliveryOn } from '../content/listeners';

const ERROR_CLIENT = 5;

export interface RecognitionListener {
  onError(code: number): void;
}

export const RecognitionListener = javaInterface<RecognitionListener>(
  'android.speech.RecognitionListener',
  { since: 8, methods: { onError: '(I)V' } },
);

/** No recognition service is installed. */
@java('android.speech.SpeechRecognizer', { since: 8 })
export class SpeechRecognizer extends JavaObject {
  private listener: RecognitionListener | null = null;

  @api('(Landroid/content/Context;)Z') static isRecognitionAvailable(): boolean {
    return false;
  }

  @api('(Landroid/content/Context;)Landroid/speech/SpeechRecognizer;')
  @api(
    '(Landroid/content/Context;Landroid/content/ComponentName;)Landroid/speech/SpeechRecognizer;',
  )
  static createSpeechRecognizer(): SpeechRecognizer {
    return new SpeechRecognizer();
  }

  @api('(Landroid/speech/RecognitionListener;)V') setRecognitionListener(
    listener: RecognitionListener | null,
  ): void {
    this.listener = listener;
  }

  @api('(Landroid/content/Intent;)V')
  @api('stopListening()V')
  @api('cancel()V')
  startListening(): void {
    deliveryOn()(() => this.listener?.onError(ERROR_CLIENT));
  }

  @api('()V') destroy(): void {
    this.listener = null;
  }
}
