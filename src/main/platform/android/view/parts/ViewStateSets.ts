/** The constant arrays of drawable states. */
import { R } from '@android/R';
import { field, javaPart } from '@vm';
import { ViewTransform } from './ViewTransform';

const STATES = ['window_focused', 'selected', 'focused', 'enabled', 'pressed'] as const;

function stateSet(names: string): Int32Array {
  const included = STATES.filter((state) => names.split(' ').includes(state));
  return Int32Array.from(included, (state) => R.attr[`state_${state}`]);
}

@javaPart('android.view.View')
export abstract class ViewStateSets extends ViewTransform {
  @field('[I') static readonly EMPTY_STATE_SET = stateSet('');
  @field('[I') static readonly ENABLED_FOCUSED_SELECTED_STATE_SET = stateSet(
    'enabled focused selected',
  );
  @field('[I') static readonly ENABLED_FOCUSED_SELECTED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'enabled focused selected window_focused',
  );
  @field('[I') static readonly ENABLED_FOCUSED_STATE_SET = stateSet('enabled focused');
  @field('[I') static readonly ENABLED_FOCUSED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'enabled focused window_focused',
  );
  @field('[I') static readonly ENABLED_SELECTED_STATE_SET = stateSet('enabled selected');
  @field('[I') static readonly ENABLED_SELECTED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'enabled selected window_focused',
  );
  @field('[I') static readonly ENABLED_STATE_SET = stateSet('enabled');
  @field('[I') static readonly ENABLED_WINDOW_FOCUSED_STATE_SET =
    stateSet('enabled window_focused');
  @field('[I') static readonly FOCUSED_SELECTED_STATE_SET = stateSet('focused selected');
  @field('[I') static readonly FOCUSED_SELECTED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'focused selected window_focused',
  );
  @field('[I') static readonly FOCUSED_STATE_SET = stateSet('focused');
  @field('[I') static readonly FOCUSED_WINDOW_FOCUSED_STATE_SET =
    stateSet('focused window_focused');
  @field('[I') static readonly PRESSED_ENABLED_FOCUSED_SELECTED_STATE_SET = stateSet(
    'pressed enabled focused selected',
  );
  @field('[I') static readonly PRESSED_ENABLED_FOCUSED_SELECTED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'pressed enabled focused selected window_focused',
  );
  @field('[I') static readonly PRESSED_ENABLED_FOCUSED_STATE_SET =
    stateSet('pressed enabled focused');
  @field('[I') static readonly PRESSED_ENABLED_FOCUSED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'pressed enabled focused window_focused',
  );
  @field('[I') static readonly PRESSED_ENABLED_SELECTED_STATE_SET = stateSet(
    'pressed enabled selected',
  );
  @field('[I') static readonly PRESSED_ENABLED_SELECTED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'pressed enabled selected window_focused',
  );
  @field('[I') static readonly PRESSED_ENABLED_STATE_SET = stateSet('pressed enabled');
  @field('[I') static readonly PRESSED_ENABLED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'pressed enabled window_focused',
  );
  @field('[I') static readonly PRESSED_FOCUSED_SELECTED_STATE_SET = stateSet(
    'pressed focused selected',
  );
  @field('[I') static readonly PRESSED_FOCUSED_SELECTED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'pressed focused selected window_focused',
  );
  @field('[I') static readonly PRESSED_FOCUSED_STATE_SET = stateSet('pressed focused');
  @field('[I') static readonly PRESSED_FOCUSED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'pressed focused window_focused',
  );
  @field('[I') static readonly PRESSED_SELECTED_STATE_SET = stateSet('pressed selected');
  @field('[I') static readonly PRESSED_SELECTED_WINDOW_FOCUSED_STATE_SET = stateSet(
    'pressed selected window_focused',
  );
  @field('[I', { since: 19 }) static readonly PRESSED_STATE_SET = stateSet('pressed');
  @field('[I') static readonly PRESSED_WINDOW_FOCUSED_STATE_SET =
    stateSet('pressed window_focused');
  @field('[I') static readonly SELECTED_STATE_SET = stateSet('selected');
  @field('[I') static readonly SELECTED_WINDOW_FOCUSED_STATE_SET =
    stateSet('selected window_focused');
  @field('[I') static readonly WINDOW_FOCUSED_STATE_SET = stateSet('window_focused');
}
