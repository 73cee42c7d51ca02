import type { View } from '@android/view/View';
import { onClick } from '@android/view/window/furniture';

/** Runs `action` for a click, and over and over while the view is held. */
export function onRepeatedPress(view: View, interval: () => bigint, action: () => void): void {
  onClick(view, action);
  view.setOnLongClickListener({
    onLongClick: () => {
      repeatWhilePressed(view, interval, action);
      return true;
    },
  });
}

export function repeatWhilePressed(view: View, interval: () => bigint, action: () => void): void {
  const repeat = {
    run() {
      if (!view.isPressed() || !view.isEnabled()) return;
      action();
      view.postDelayed(repeat, interval());
    },
  };
  repeat.run();
}
