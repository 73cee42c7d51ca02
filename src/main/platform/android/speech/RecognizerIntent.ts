import { api, java, JavaObject } from '@vm';
import type { Context } from '../content/Context';

@java('android.speech.RecognizerIntent', { since: 3 })
export class RecognizerIntent extends JavaObject {
  /** No voice search is installed to ask. */
  @api('(Landroid/content/Context;)Landroid/content/Intent;', { since: 8 })
  static getVoiceDetailsIntent(_context: Context): null {
    return null;
  }
}
