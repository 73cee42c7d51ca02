import { java, JavaObject } from '@vm';

/** It has only constants, which javac inlines. */
@java('android.speech.RecognizerResultsIntent', { since: 10 })
export class RecognizerResultsIntent extends JavaObject {}
