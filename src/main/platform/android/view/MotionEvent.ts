import type { Matrix } from '@android/graphics/Matrix';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { Axis, axisName, axisNamed, type AxisValues } from './axes';
import { DeviceId } from './input-devices';
import { InputEvent, Source } from './InputEvent';
import type { PointerCoords, PointerProperties } from './pointers';

interface Sample {
  time: number;
  x: number;
  y: number;
  pressure: number;
  size: number;
  /** Those beyond the four above. */
  axes?: AxisValues;
}

const ACTION_NAMES = [
  'DOWN',
  'UP',
  'MOVE',
  'CANCEL',
  'OUTSIDE',
  'POINTER_DOWN(0)',
  'POINTER_UP(0)',
  'HOVER_MOVE',
  'SCROLL',
  'HOVER_ENTER',
  'HOVER_EXIT',
];

interface Pointer {
  id: number;
  toolType?: number;
}

const ONE_POINTER: readonly Pointer[] = [{ id: 0 }];
const UNTURNED = [1, 0, 0, 1];

function sampleOf(time: bigint, { x, y, pressure, size, axes }: PointerCoords): Sample {
  return { time: Number(time), x, y, pressure, size, axes };
}

/** Among several pointers, one that goes down or up is named by its index. */
function actionAmong(action: number, index: number, count: number): number {
  if (count === 1 || action > MotionEvent.ACTION_UP) return action;
  return (action + MotionEvent.ACTION_POINTER_DOWN) | (index << 8);
}

@java('android.view.MotionEvent')
export class MotionEvent extends InputEvent {
  static readonly ACTION_DOWN = 0;
  static readonly ACTION_UP = 1;
  static readonly ACTION_MOVE = 2;
  static readonly ACTION_CANCEL = 3;
  static readonly ACTION_OUTSIDE = 4;
  static readonly ACTION_POINTER_DOWN = 5;
  static readonly ACTION_POINTER_UP = 6;
  static readonly ACTION_HOVER_MOVE = 7;
  static readonly ACTION_SCROLL = 8;
  static readonly ACTION_HOVER_ENTER = 9;
  static readonly ACTION_HOVER_EXIT = 10;
  static readonly ACTION_MASK = 255;
  static readonly AXIS_X = 0;
  static readonly AXIS_Y = 1;
  static readonly AXIS_PRESSURE = 2;
  static readonly AXIS_SIZE = 3;
  static readonly AXIS_VSCROLL = 9;
  static readonly AXIS_HSCROLL = 10;

  private action = 0;
  private downTime = 0;
  private metaState = 0;
  private edgeFlags = 0;
  private precisionX = 1;
  private precisionY = 1;
  /** In screen coordinates. A sample is never changed, so copies share it. */
  private latest: readonly Sample[] = [{ time: 0, x: 0, y: 0, pressure: 1, size: 1 }];
  private history: readonly (readonly Sample[])[] = [];
  private pointers = ONE_POINTER;
  /** From the screen's coordinates to those of the view that is being told. */
  private offsetX = 0;
  private offsetY = 0;
  /** The scale and rotation that come before the offset, by rows. */
  private linear = UNTURNED;

  static touch(downTime: number, time: number, action: number, x: number, y: number): MotionEvent {
    const event = new MotionEvent();
    event.downTime = downTime;
    event.action = action;
    event.latest = [{ time, x, y, pressure: 1, size: 1 }];
    event.source = Source.TOUCHSCREEN;
    event.deviceId = DeviceId.TOUCHSCREEN;
    return event;
  }

  /** @param action What `finger`, which is one of `down`, did. */
  static fingers(
    downTime: number,
    time: number,
    action: number,
    finger: number,
    down: ReadonlyMap<number, [number, number]>,
  ): MotionEvent {
    const sorted = [...down].sort(([a], [b]) => a - b);
    const index = sorted.findIndex(([id]) => id === finger);
    const event = MotionEvent.touch(downTime, time, actionAmong(action, index, down.size), 0, 0);
    event.pointers = sorted.map(([id]) => ({ id }));
    event.latest = sorted.map(([, [x, y]]) => ({ time, x, y, pressure: 1, size: 1 }));
    return event;
  }

  /** A copy as a view sees it that has only the pointers with these bits, or null if it has none. */
  limitedTo(idBits: number): MotionEvent | null {
    const isKept = (_: unknown, index: number) => (idBits >> this.pointers[index].id) & 1;
    const copy = MotionEvent.obtainCopy(this);
    if (this.pointers.every(isKept)) return copy;
    copy.pointers = this.pointers.filter(isKept);
    copy.latest = this.latest.filter(isKept);
    copy.history = this.history.map((samples) => samples.filter(isKept));
    const plain = this.getActionMasked() - MotionEvent.ACTION_POINTER_DOWN;
    if (plain === MotionEvent.ACTION_DOWN || plain === MotionEvent.ACTION_UP) {
      const index = copy.pointers.indexOf(this.pointers[this.getActionIndex()]);
      copy.action =
        index < 0 ? MotionEvent.ACTION_MOVE : actionAmong(plain, index, copy.pointers.length);
    }
    return copy.pointers.length > 0 ? copy : null;
  }

  static wheel(
    time: number,
    x: number,
    y: number,
    horizontal: number,
    vertical: number,
  ): MotionEvent {
    const axes = { [Axis.HSCROLL]: horizontal, [Axis.VSCROLL]: vertical };
    return MotionEvent.hover(MotionEvent.ACTION_SCROLL, [{ time, x, y, axes }]);
  }

  /** @param path The oldest point first. All but the last are the event's history. */
  static hover(action: number, path: Omit<Sample, 'pressure' | 'size'>[]): MotionEvent {
    const samples = path.map((point) => [{ ...point, pressure: 0, size: 0 }]);
    const details = { action, latest: samples.pop(), history: samples, downTime: path[0].time };
    return Object.assign(new MotionEvent(), details, {
      source: Source.MOUSE,
      deviceId: DeviceId.MOUSE,
    });
  }

  static joystick(deviceId: number, moves: { time: number; axes: AxisValues }[]): MotionEvent {
    const path = moves.map(({ time, axes }) => ({
      time,
      axes,
      x: axes[Axis.X] ?? 0,
      y: axes[Axis.Y] ?? 0,
    }));
    return Object.assign(MotionEvent.hover(MotionEvent.ACTION_MOVE, path), {
      source: Source.JOYSTICK,
      deviceId,
    });
  }

  get isHover(): boolean {
    const action = this.getActionMasked();
    return (
      action === MotionEvent.ACTION_HOVER_MOVE ||
      action === MotionEvent.ACTION_HOVER_ENTER ||
      action === MotionEvent.ACTION_HOVER_EXIT
    );
  }

  @api('(I)Ljava/lang/String;', { since: 12 }) static axisToString(axis: number): string {
    return axisName(axis);
  }

  @api('(Ljava/lang/String;)I', { since: 12 }) static axisFromString(name: string): number {
    return axisNamed(name);
  }

  @api('(JJIFFI)Landroid/view/MotionEvent;')
  static obtain(
    downTime: bigint,
    time: bigint,
    action: number,
    x: number,
    y: number,
    metaState: number,
  ): MotionEvent {
    return MotionEvent.obtainDetailed(downTime, time, action, x, y, 1, 1, metaState, 1, 1, 0, 0);
  }

  @api('obtain(JJIFFFFIFFII)Landroid/view/MotionEvent;')
  static obtainDetailed(
    downTime: bigint,
    time: bigint,
    action: number,
    x: number,
    y: number,
    pressure: number,
    size: number,
    metaState: number,
    precisionX: number,
    precisionY: number,
    deviceId: number,
    edgeFlags: number,
  ): MotionEvent {
    const latest = [{ time: Number(time), x, y, pressure, size }];
    const details = { action, latest, metaState, precisionX, precisionY, deviceId, edgeFlags };
    return Object.assign(new MotionEvent(), details, { downTime: Number(downTime) });
  }

  @api(
    'obtain(JJII[Landroid/view/MotionEvent$PointerProperties;[Landroid/view/MotionEvent$PointerCoords;IIFFIIII)Landroid/view/MotionEvent;',
    { since: 14 },
  )
  static obtainPointers(
    downTime: bigint,
    time: bigint,
    action: number,
    count: number,
    properties: PointerProperties[],
    coords: PointerCoords[],
    metaState: number,
    _buttons: number,
    precisionX: number,
    precisionY: number,
    deviceId: number,
    edgeFlags: number,
    source: number,
  ): MotionEvent {
    if (count < 1) throw new IllegalArgumentException('pointerCount must be at least 1');
    if (properties.length < count || coords.length < count)
      throw new IllegalArgumentException('The arrays must be large enough to hold all pointers');
    const pointers = properties.slice(0, count).map(({ id, toolType }) => ({ id, toolType }));
    const latest = coords.slice(0, count).map((each) => sampleOf(time, each));
    const details = { action, metaState, precisionX, precisionY, deviceId, edgeFlags, source };
    return Object.assign(new MotionEvent(), details, {
      pointers,
      latest,
      downTime: Number(downTime),
    });
  }

  @api('obtain(Landroid/view/MotionEvent;)Landroid/view/MotionEvent;') static obtainCopy(
    source: MotionEvent,
  ): MotionEvent {
    return Object.assign(new MotionEvent(), source, { $hash: undefined, $monitor: undefined });
  }

  @api('(Landroid/view/MotionEvent;)Landroid/view/MotionEvent;', { since: 5 })
  static obtainNoHistory(source: MotionEvent): MotionEvent {
    const copy = MotionEvent.obtainCopy(source);
    copy.history = [];
    return copy;
  }

  @api('(I)Ljava/lang/String;', { since: 19 }) static actionToString(action: number): string {
    if (action >> 8 > 0 && (action & 0xff) in ACTION_NAMES)
      return `ACTION_${ACTION_NAMES[action & 0xff].replace('0', String(action >> 8))}`;
    return action in ACTION_NAMES ? `ACTION_${ACTION_NAMES[action]}` : String(action);
  }

  /** Events are not pooled. */
  @api('()V') recycle(): void {}

  @api('()I') getAction(): number {
    return this.action;
  }

  @api('(I)V') setAction(action: number): void {
    this.action = action;
  }

  @api('()I', { since: 8 }) getActionMasked(): number {
    return this.action & MotionEvent.ACTION_MASK;
  }

  @api('()I', { since: 8 }) getActionIndex(): number {
    return (this.action >> 8) & 0xff;
  }

  @api('()J') getDownTime(): bigint {
    return BigInt(this.downTime);
  }

  @api('()J') getEventTime(): bigint {
    return BigInt(this.latest[0].time);
  }

  @api('()I') getMetaState(): number {
    return this.metaState;
  }

  @api('()I', { since: 9 }) getFlags(): number {
    return 0;
  }

  @api('()I', { since: 14 }) getButtonState(): number {
    return 0;
  }

  @api('()I', { since: 23 }) getActionButton(): number {
    return 0;
  }

  @api('(I)Z', { since: 21 }) isButtonPressed(_button: number): boolean {
    return false;
  }

  @api('()I') getEdgeFlags(): number {
    return this.edgeFlags;
  }

  @api('(I)V') setEdgeFlags(flags: number): void {
    this.edgeFlags = flags;
  }

  @api('()F') getXPrecision(): number {
    return this.precisionX;
  }

  @api('()F') getYPrecision(): number {
    return this.precisionY;
  }

  @api('()I') override getDeviceId(): number {
    return this.deviceId;
  }

  @api('(I)V', { since: 12 }) override setSource(source: number): void {
    this.source = source;
  }

  @api('()I', { since: 5 }) getPointerCount(): number {
    return this.pointers.length;
  }

  @api('(I)I', { since: 5 }) findPointerIndex(id: number): number {
    return this.pointers.findIndex((pointer) => pointer.id === id);
  }

  @api('(I)I', { since: 5 }) getPointerId(pointer: number): number {
    this.sample(pointer);
    return this.pointers[pointer].id;
  }

  @api('(I)I', { since: 14 }) getToolType(pointer: number): number {
    this.sample(pointer);
    const usual = this.source === Source.MOUSE ? 3 : Number(this.source === Source.TOUCHSCREEN);
    return this.pointers[pointer].toolType ?? usual;
  }

  @api('(ILandroid/view/MotionEvent$PointerProperties;)V', { since: 14 }) getPointerProperties(
    pointer: number,
    out: PointerProperties,
  ): void {
    out.copyFrom({ id: this.getPointerId(pointer), toolType: this.getToolType(pointer) });
  }

  @api('(ILandroid/view/MotionEvent$PointerCoords;)V', { since: 9 }) getPointerCoords(
    pointer: number,
    out: PointerCoords,
  ): void {
    this.fill(out, this.sample(pointer));
  }

  @api('(IILandroid/view/MotionEvent$PointerCoords;)V', { since: 9 }) getHistoricalPointerCoords(
    pointer: number,
    position: number,
    out: PointerCoords,
  ): void {
    this.fill(out, this.past(pointer, position));
  }

  private fill(out: PointerCoords, sample: Sample): void {
    out.clear();
    for (const axis of [0, 1, 2, 3, ...Object.keys(sample.axes ?? {}).map(Number)])
      out.setAxisValue(axis, this.axisOf(sample, axis));
  }

  @api('()F') @api('(I)F', { since: 5 }) getX(pointer = 0): number {
    return this.xOf(this.sample(pointer));
  }

  @api('()F') @api('(I)F', { since: 5 }) getY(pointer = 0): number {
    return this.yOf(this.sample(pointer));
  }

  @api('()F') @api('(I)F', { since: 29 }) getRawX(pointer = 0): number {
    return this.sample(pointer).x;
  }

  @api('()F') @api('(I)F', { since: 29 }) getRawY(pointer = 0): number {
    return this.sample(pointer).y;
  }

  @api('()F') @api('(I)F', { since: 5 }) getPressure(pointer = 0): number {
    return this.sample(pointer).pressure;
  }

  @api('()F') @api('(I)F', { since: 5 }) getSize(pointer = 0): number {
    return this.sample(pointer).size;
  }

  /** A pointer is a point: it has no extent and no orientation. */
  @api('()F', { since: 9 })
  @api('(I)F', { since: 9 })
  @api('getTouchMinor()F', { since: 9 })
  @api('getTouchMinor(I)F', { since: 9 })
  @api('getToolMajor()F', { since: 9 })
  @api('getToolMajor(I)F', { since: 9 })
  @api('getToolMinor()F', { since: 9 })
  @api('getToolMinor(I)F', { since: 9 })
  @api('getOrientation()F', { since: 9 })
  @api('getOrientation(I)F', { since: 9 })
  getTouchMajor(pointer = 0): number {
    this.sample(pointer);
    return 0;
  }

  @api('(I)F', { since: 12 }) @api('(II)F', { since: 12 }) getAxisValue(
    axis: number,
    pointer = 0,
  ): number {
    return this.axisOf(this.sample(pointer), axis);
  }

  @api('()I') getHistorySize(): number {
    return this.history.length;
  }

  @api('(I)J') getHistoricalEventTime(position: number): bigint {
    return BigInt(this.past(position).time);
  }

  @api('(I)F') @api('(II)F', { since: 5 }) getHistoricalX(first: number, second?: number): number {
    return this.xOf(this.past(first, second));
  }

  @api('(I)F') @api('(II)F', { since: 5 }) getHistoricalY(first: number, second?: number): number {
    return this.yOf(this.past(first, second));
  }

  @api('(I)F') @api('(II)F', { since: 5 }) getHistoricalPressure(
    first: number,
    second?: number,
  ): number {
    return this.past(first, second).pressure;
  }

  @api('(I)F') @api('(II)F', { since: 5 }) getHistoricalSize(
    first: number,
    second?: number,
  ): number {
    return this.past(first, second).size;
  }

  @api('(I)F', { since: 9 })
  @api('(II)F', { since: 9 })
  @api('getHistoricalTouchMinor(I)F', { since: 9 })
  @api('getHistoricalTouchMinor(II)F', { since: 9 })
  @api('getHistoricalToolMajor(I)F', { since: 9 })
  @api('getHistoricalToolMajor(II)F', { since: 9 })
  @api('getHistoricalToolMinor(I)F', { since: 9 })
  @api('getHistoricalToolMinor(II)F', { since: 9 })
  @api('getHistoricalOrientation(I)F', { since: 9 })
  @api('getHistoricalOrientation(II)F', { since: 9 })
  getHistoricalTouchMajor(first: number, second?: number): number {
    this.past(first, second);
    return 0;
  }

  @api('(II)F', { since: 12 }) @api('(III)F', { since: 12 }) getHistoricalAxisValue(
    axis: number,
    first: number,
    second?: number,
  ): number {
    return this.axisOf(this.past(first, second), axis);
  }

  @api('(JFFFFI)V') addBatch(
    time: bigint,
    x: number,
    y: number,
    pressure: number,
    size: number,
    metaState: number,
  ): void {
    this.history = [...this.history, this.latest];
    this.latest = this.latest.map((old, index) => ({
      ...(index === 0 ? { x, y, pressure, size } : old),
      time: Number(time),
    }));
    this.metaState |= metaState;
  }

  @api('(FF)V') offsetLocation(deltaX: number, deltaY: number): void {
    this.offsetX += deltaX;
    this.offsetY += deltaY;
  }

  @api('(FF)V') setLocation(x: number, y: number): void {
    this.offsetLocation(x - this.getX(), y - this.getY());
  }

  @api('(Landroid/graphics/Matrix;)V', { since: 11 }) transform(matrix: Matrix): void {
    const point = Float32Array.of(this.getX(), this.getY());
    matrix.mapPoints(point);
    const values = new Float32Array(9);
    matrix.getValues(values);
    const [xx, xy, , yx, yy] = values;
    const [a, b, c, d] = this.linear;
    this.linear = [xx * a + xy * c, xx * b + xy * d, yx * a + yy * c, yx * b + yy * d];
    this.setLocation(point[0], point[1]);
  }

  override toString(): string {
    const action = MotionEvent.actionToString(this.action);
    return `MotionEvent { action=${action}, x[0]=${this.getX().toFixed(1)}, y[0]=${this.getY().toFixed(1)}, eventTime=${this.latest[0].time}, downTime=${this.downTime} }`;
  }

  private sample(pointer: number): Sample {
    const sample = this.latest[pointer];
    if (!sample) throw new IllegalArgumentException('pointerIndex out of range');
    return sample;
  }

  private xOf({ x, y }: Sample): number {
    return this.linear[0] * x + this.linear[1] * y + this.offsetX;
  }

  private yOf({ x, y }: Sample): number {
    return this.linear[2] * x + this.linear[3] * y + this.offsetY;
  }

  /** Takes a position, or a pointer and then a position. */
  private past(first: number, second?: number): Sample {
    const pointer = second === undefined ? 0 : first;
    this.sample(pointer);
    const sample = this.history[second ?? first]?.[pointer];
    if (!sample) throw new IllegalArgumentException('historyPos out of range');
    return sample;
  }

  private axisOf(sample: Sample, axis: number): number {
    return (
      [this.xOf(sample), this.yOf(sample), sample.pressure, sample.size][axis] ??
      sample.axes?.[axis] ??
      0
    );
  }
}
