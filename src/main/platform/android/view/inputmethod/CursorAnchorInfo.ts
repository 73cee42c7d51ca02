import { java, JavaObject } from '@vm';

/** Compose makes one for each window, and fills it only for a keyboard that asks. None here does. */
@java('android.view.inputmethod.CursorAnchorInfo$Builder', { since: 21, newable: true })
export class CursorAnchorInfoBuilder extends JavaObject {}
