import type { LinearLayout } from '@android/widget/LinearLayout';
import type { ProgressBar } from '@android/widget/ProgressBar';
import { Window } from '../Window';
import { inflate, setShown } from './furniture';

/** The bar and the wheel that `FEATURE_PROGRESS` and `FEATURE_INDETERMINATE_PROGRESS` add to a title. */
export class WindowProgress {
  private readonly indicators = new Map<number, ProgressBar>();

  constructor(
    private readonly window: Window,
    private readonly row: LinearLayout,
    private readonly wheelLayout: string,
  ) {}

  set(featureId: number, value: number): void {
    const isBar = featureId === Window.FEATURE_PROGRESS;
    if (!isBar && featureId !== Window.FEATURE_INDETERMINATE_PROGRESS) return;
    if (!this.window.hasFeature(featureId)) return;
    if (value === Window.PROGRESS_VISIBILITY_OFF && !this.indicators.has(featureId)) return;
    const indicator = this.indicators.get(featureId) ?? this.add(featureId, isBar);

    if (value === Window.PROGRESS_VISIBILITY_ON || value === Window.PROGRESS_VISIBILITY_OFF) {
      setShown(indicator, value === Window.PROGRESS_VISIBILITY_ON);
    } else if (!isBar) {
      return;
    } else if (value < Window.PROGRESS_START) {
      indicator.setIndeterminate(value === Window.PROGRESS_INDETERMINATE_ON);
    } else if (value <= Window.PROGRESS_END) {
      indicator.setProgress(value);
      setShown(indicator, value < Window.PROGRESS_END);
    } else {
      indicator.setSecondaryProgress(value - Window.PROGRESS_SECONDARY_START);
    }
  }

  private add(featureId: number, isBar: boolean): ProgressBar {
    const layout = isBar ? 'title_progress_bar' : this.wheelLayout;
    const indicator = inflate(this.row.getContext(), layout, this.row) as ProgressBar;
    this.row.addView(indicator);
    this.indicators.set(featureId, indicator);
    return indicator;
  }
}
