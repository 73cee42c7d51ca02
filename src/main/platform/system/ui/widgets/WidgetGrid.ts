import { AppWidgetHost } from '@android/appwidget/AppWidgetHost';
import { Category } from '@android/appwidget/widget-service';
import type { Context } from '@android/content/Context';
import { Gravity } from '@android/view/Gravity';
import type { View } from '@android/view/View';
import { AdapterViewAnimator } from '@android/widget/AdapterViewAnimator';
import { FrameLayout, FrameLayoutParams } from '@android/widget/FrameLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { java } from '@vm';
import type { System } from '../../System';
import type { Place } from '../../widgets/stored-widgets';
import { label } from '../app-views';
import { padded, pressable, WRAP_CONTENT } from '../layout';
import { clearOf, COLUMNS } from './grid';
import { addWidget, pickerDialog } from './picker';
import { WidgetFrame, type FrameOwner } from './WidgetFrame';

const ROW_DP = 84;
const WIDEST_COLUMN_DP = 110;
const MARGIN_DP = 8;
const ADVANCE_MILLIS = 20_000;

/** The widgets of the home screen or of the lock screen, each in its cells. */
@java('com.android.launcher.WidgetGrid', { hidden: true })
export class WidgetGrid extends FrameLayout implements FrameOwner {
  readonly cell: FrameOwner['cell'];
  private frames: WidgetFrame[] = [];
  private widgetHost!: AppWidgetHost;

  constructor(
    private readonly system: System,
    private readonly category: number,
    readonly isEditable: boolean,
  ) {
    super();
    const { screen } = system;
    // Cells are the same either way up, so turning the device resizes no widget.
    const across = Math.min(screen.width, screen.height) - 2 * screen.pixels(MARGIN_DP);
    const width = Math.min(Math.floor(across / COLUMNS), screen.pixels(WIDEST_COLUMN_DP));
    this.cell = { width, height: screen.pixels(ROW_DP) };
  }

  build(): this {
    const { widgets } = this.system;
    const context = this.getContext();
    this.widgetHost = new AppWidgetHost().initAppWidgetHost(context, this.category);
    for (const id of widgets.hostedBy(this.category)) {
      const [place, info] = [widgets.placeOf(id), widgets.infoOf(id)];
      if (!place || !info) continue;
      const view = this.widgetHost.createView(context, id, info);
      const frame = new WidgetFrame(this, view, place, info.resizeMode)
        .initFrameLayout(context)
        .build();
      this.frames.push(frame);
      this.addView(frame);
      this.show(frame, place, true);
    }
    this.setLayoutParams(centred(this.cell.width * COLUMNS));
    return this;
  }

  override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.widgetHost.startListening();
    this.awaitAdvance();
  }

  override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.widgetHost.stopListening();
  }

  place(frame: WidgetFrame, place: Place, isFinal: boolean): void {
    const { widgets } = this.system;
    const others = this.frames.filter((each) => each !== frame);
    const stored = others.map(
      (each) => widgets.placeOf(each.widget.getAppWidgetId()) ?? each.place,
    );
    this.show(frame, place, isFinal);
    clearOf(place, stored).forEach((moved, index) => this.show(others[index], moved, isFinal));
  }

  remove(frame: WidgetFrame): void {
    this.widgetHost.deleteAppWidgetId(frame.widget.getAppWidgetId());
    this.system.ui.screenChanged();
  }

  private show(frame: WidgetFrame, place: Place, isFinal: boolean): void {
    const { widgets, screen } = this.system;
    const { width, height } = this.cell;
    const params = new FrameLayoutParams(
      place.width * width,
      place.height * height,
      Gravity.TOP | Gravity.LEFT,
    );
    params.setMargins(place.column * width, place.row * height, 0, 0);
    frame.place = place;
    frame.setLayoutParams(params);
    if (!isFinal) return;
    const id = frame.widget.getAppWidgetId();
    if (widgets.placeOf(id) !== place) widgets.put(id, place);
    const [across, down] = [params.width, params.height].map((side) =>
      Math.floor((side * 160) / screen.dpi),
    );
    frame.widget.updateAppWidgetSize(null, across, down, across, down);
  }

  private awaitAdvance(): void {
    const advanced = (frame: WidgetFrame) =>
      frame.widget.getAppWidgetInfo()?.autoAdvanceViewId ?? -1;
    if (this.frames.every((frame) => advanced(frame) === -1)) return;
    this.getHandler()?.schedule(() => {
      if (!this.isAttachedToWindow()) return;
      for (const frame of this.frames) {
        const view = frame.widget.findViewById(advanced(frame));
        if (view instanceof AdapterViewAnimator) view.advance();
      }
      this.awaitAdvance();
    }, ADVANCE_MILLIS);
  }
}

function centred(width: number): LinearLayoutParams {
  const params = new LinearLayoutParams(width, WRAP_CONTENT);
  params.gravity = Gravity.CENTER_HORIZONTAL;
  return params;
}

export function widgetGrid(system: System, context: Context, category: number): View | null {
  if (!system.widgets.hostedBy(category).some((id) => system.widgets.placeOf(id))) return null;
  const isEditable = category === Category.HOME_SCREEN || !system.power.keyguard.secure;
  return new WidgetGrid(system, category, isEditable).initFrameLayout(context).build();
}

/** Null where no app has a widget to offer. */
export function addWidgetButton(system: System, context: Context, category: number): View | null {
  if (system.widgets.providers(category).length === 0) return null;
  const button = pressable(label(context, 'Add widget…', 14), () =>
    system.ui.showDialog('widget picker', (themed) =>
      pickerDialog(themed, system.widgets.providers(category), (info) =>
        addWidget(system, category, info),
      ),
    ),
  );
  const params = centred(WRAP_CONTENT);
  params.topMargin = params.bottomMargin = system.screen.pixels(12);
  button.setLayoutParams(params);
  return padded(button, 16, 8);
}
