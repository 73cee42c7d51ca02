import { api, field, java, javaInterface, JavaObject, platformConstructor } from '@vm';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import { Source } from './InputEvent';
import { characterOf, firstMatch, labelOf, numberOf } from './keyboard-layout';
import type { KeyCharacterMap } from './KeyCharacterMap';
import { KeyCodes } from './KeyCodes';
import type { KeyData } from './KeyData';

export interface KeyEventCallback {
  onKeyDown(keyCode: number, event: KeyEvent): boolean;
  onKeyLongPress(keyCode: number, event: KeyEvent): boolean;
  onKeyUp(keyCode: number, event: KeyEvent): boolean;
  onKeyMultiple(keyCode: number, count: number, event: KeyEvent): boolean;
}
export const KeyEventCallback = javaInterface<KeyEventCallback>('android.view.KeyEvent$Callback', {
  methods: {
    onKeyDown: '(ILandroid/view/KeyEvent;)Z',
    onKeyLongPress: ['(ILandroid/view/KeyEvent;)Z', { since: 5 }],
    onKeyUp: '(ILandroid/view/KeyEvent;)Z',
    onKeyMultiple: '(IILandroid/view/KeyEvent;)Z',
  },
});

/** Each modifier's bit, and the bits of its left and right keys with it. */
const MODIFIERS = [
  [KeyCodes.META_SHIFT_ON, KeyCodes.META_SHIFT_MASK],
  [KeyCodes.META_ALT_ON, KeyCodes.META_ALT_MASK],
  [KeyCodes.META_CTRL_ON, KeyCodes.META_CTRL_MASK],
  [KeyCodes.META_META_ON, KeyCodes.META_META_MASK],
  [KeyCodes.META_SYM_ON, KeyCodes.META_SYM_ON],
  [KeyCodes.META_FUNCTION_ON, KeyCodes.META_FUNCTION_ON],
];

const SYSTEM_KEY =
  /^KEYCODE_(MENU|SOFT_RIGHT|HOME|BACK|CALL|ENDCALL|VOLUME_.*|MUTE|POWER|HEADSETHOOK|MEDIA_.*|CAMERA|FOCUS|SEARCH|BRIGHTNESS_.*)$/;
const MODIFIER_KEY = /^KEYCODE_((SHIFT|ALT|CTRL|META)_(LEFT|RIGHT)|SYM|NUM|FUNCTION)$/;

let keyNames: Map<number, string> | undefined;

function namesByCode(): Map<number, string> {
  return (keyNames ??= new Map(
    Object.entries(KeyCodes)
      .filter(([name]) => name.startsWith('KEYCODE_'))
      .map(([name, code]) => [code, name]),
  ));
}

@java('android.view.KeyEvent', { implements: [Parcelable] })
export class KeyEvent extends KeyCodes implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const [downTime, eventTime] = [parcel.readLong(), parcel.readLong()];
    const [action, keyCode, repeats, ...rest] = parcel.createIntArray() ?? [];
    const event = new KeyEvent().initKeyEventAt(
      downTime,
      eventTime,
      action,
      keyCode,
      repeats,
      ...rest,
    );
    event.characters = parcel.readString();
    return event;
  });

  private action = 0;
  private keyCode = 0;
  private downTime = 0n;
  private eventTime = 0n;
  private repeatCount = 0;
  private metaState = 0;
  private scanCode = 0;
  private characters: string | null = null;
  private trackingWanted = false;
  flags = 0;

  @api('<init>(II)V') initKeyEvent(action: number, keyCode: number): this {
    return this.initKeyEventAt(0n, 0n, action, keyCode, 0);
  }

  @api('<init>(JJIII)V')
  @api('<init>(JJIIII)V')
  @api('<init>(JJIIIIII)V')
  @api('<init>(JJIIIIIII)V')
  @api('<init>(JJIIIIIIII)V', { since: 9 })
  initKeyEventAt(
    downTime: bigint,
    eventTime: bigint,
    action: number,
    keyCode: number,
    repeatCount: number,
    metaState = 0,
    deviceId = -1,
    scanCode = 0,
    flags = 0,
    source: number = Source.KEYBOARD,
  ): this {
    return Object.assign(this, {
      downTime,
      eventTime,
      action,
      keyCode,
      repeatCount,
      metaState,
      deviceId,
      scanCode,
      flags,
      source,
    });
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    const { action, keyCode, repeatCount, metaState, deviceId, scanCode, flags, source } = this;
    parcel.writeLong(this.downTime);
    parcel.writeLong(this.eventTime);
    parcel.writeIntArray(
      Int32Array.of(action, keyCode, repeatCount, metaState, deviceId, scanCode, flags, source),
    );
    parcel.writeString(this.characters);
  }

  @api('<init>(JLjava/lang/String;II)V', { since: 3 })
  initKeyEventWithCharacters(
    time: bigint,
    characters: string,
    deviceId: number,
    flags: number,
  ): this {
    this.characters = characters;
    return this.initKeyEventAt(time, time, KeyEvent.ACTION_MULTIPLE, 0, 0, 0, deviceId, 0, flags);
  }

  @api('<init>(Landroid/view/KeyEvent;)V', { since: 3 })
  @api('<init>(Landroid/view/KeyEvent;JI)V')
  initKeyEventFrom(
    from: KeyEvent,
    eventTime = from.eventTime,
    repeatCount = from.repeatCount,
  ): this {
    this.characters = from.characters;
    return this.initKeyEventAt(
      from.downTime,
      eventTime,
      from.action,
      from.keyCode,
      repeatCount,
      from.metaState,
      from.deviceId,
      from.scanCode,
      from.flags,
      from.source,
    );
  }

  @api('(Landroid/view/KeyEvent;I)Landroid/view/KeyEvent;', { since: 3 }) static changeAction(
    event: KeyEvent,
    action: number,
  ): KeyEvent {
    return Object.assign(new KeyEvent().initKeyEventFrom(event), { action });
  }

  @api('(Landroid/view/KeyEvent;I)Landroid/view/KeyEvent;', { since: 3 }) static changeFlags(
    event: KeyEvent,
    flags: number,
  ): KeyEvent {
    return Object.assign(new KeyEvent().initKeyEventFrom(event), { flags });
  }

  @api('(Landroid/view/KeyEvent;JI)Landroid/view/KeyEvent;', { since: 3 })
  @api('(Landroid/view/KeyEvent;JII)Landroid/view/KeyEvent;', { since: 5 })
  static changeTimeRepeat(
    event: KeyEvent,
    time: bigint,
    repeat: number,
    flags = event.flags,
  ): KeyEvent {
    return Object.assign(new KeyEvent().initKeyEventFrom(event, time, repeat), { flags });
  }

  @api('()I', { since: 3 }) static getMaxKeyCode(): number {
    return Math.max(...namesByCode().keys());
  }

  @api('(I)Ljava/lang/String;', { since: 12 }) static keyCodeToString(keyCode: number): string {
    return namesByCode().get(keyCode) ?? String(keyCode);
  }

  @api('(Ljava/lang/String;)I', { since: 12 }) static keyCodeFromString(name: string): number {
    if (/^\d+$/.test(name)) return Number(name);
    const full = name.startsWith('KEYCODE_') ? name : `KEYCODE_${name}`;
    return [...namesByCode()].find(([, known]) => known === full)?.[0] ?? 0;
  }

  @api('(I)Z') static isModifierKey(keyCode: number): boolean {
    return MODIFIER_KEY.test(KeyEvent.keyCodeToString(keyCode));
  }

  @api('(I)Z', { since: 12 }) static isGamepadButton(keyCode: number): boolean {
    return KeyEvent.keyCodeToString(keyCode).startsWith('KEYCODE_BUTTON_');
  }

  @api('()I', { since: 11 }) static getModifierMetaStateMask(): number {
    return MODIFIERS.reduce((all, [, mask]) => all | mask, 0);
  }

  @api('(I)I', { since: 11 }) static normalizeMetaState(metaState: number): number {
    return MODIFIERS.reduce(
      (state, [bit, mask]) => (state & mask ? state | bit : state),
      metaState,
    );
  }

  @api('(I)Z', { since: 11 }) static metaStateHasNoModifiers(metaState: number): boolean {
    return KeyEvent.metaStateHasModifiers(metaState, 0);
  }

  @api('(II)Z', { since: 11 }) static metaStateHasModifiers(
    metaState: number,
    modifiers: number,
  ): boolean {
    return MODIFIERS.every(([bit, mask]) =>
      modifiers & bit
        ? (metaState & mask) !== 0
        : (metaState & mask & ~bit) === (modifiers & mask) &&
          (!(metaState & bit) || (modifiers & mask) !== 0),
    );
  }

  /** Whether the key presses the focused view. */
  static isConfirmKey(keyCode: number): boolean {
    return (
      keyCode === KeyEvent.KEYCODE_DPAD_CENTER ||
      keyCode === KeyEvent.KEYCODE_ENTER ||
      keyCode === KeyEvent.KEYCODE_NUMPAD_ENTER
    );
  }

  @api('()I') getAction(): number {
    return this.action;
  }

  @api('()I') getKeyCode(): number {
    return this.keyCode;
  }

  @api('()J') getDownTime(): bigint {
    return this.downTime;
  }

  @api('()J') getEventTime(): bigint {
    return this.eventTime;
  }

  @api('()I') getRepeatCount(): number {
    return this.repeatCount;
  }

  @api('()I') getMetaState(): number {
    return this.metaState;
  }

  @api('()I', { since: 13 }) getModifiers(): number {
    return KeyEvent.normalizeMetaState(this.metaState) & KeyEvent.getModifierMetaStateMask();
  }

  @api('()I') getScanCode(): number {
    return this.scanCode;
  }

  @api('()I') getFlags(): number {
    return this.flags;
  }

  @api('()Ljava/lang/String;', { since: 3 }) getCharacters(): string | null {
    return this.characters;
  }

  @api('()I') override getDeviceId(): number {
    return this.deviceId;
  }

  @api('(I)V', { since: 12 }) override setSource(source: number): void {
    this.source = source;
  }

  @api('()Z') isShiftPressed(): boolean {
    return (this.metaState & KeyEvent.META_SHIFT_MASK) !== 0;
  }

  @api('()Z') isAltPressed(): boolean {
    return (this.metaState & KeyEvent.META_ALT_MASK) !== 0;
  }

  @api('()Z', { since: 11 }) isCtrlPressed(): boolean {
    return (this.metaState & KeyEvent.META_CTRL_MASK) !== 0;
  }

  @api('()Z', { since: 11 }) isMetaPressed(): boolean {
    return (this.metaState & KeyEvent.META_META_MASK) !== 0;
  }

  @api('()Z') isSymPressed(): boolean {
    return (this.metaState & KeyEvent.META_SYM_ON) !== 0;
  }

  @api('()Z', { since: 11 }) isFunctionPressed(): boolean {
    return (this.metaState & KeyEvent.META_FUNCTION_ON) !== 0;
  }

  @api('()Z', { since: 11 }) isCapsLockOn(): boolean {
    return (this.metaState & KeyEvent.META_CAPS_LOCK_ON) !== 0;
  }

  @api('()Z', { since: 11 }) isNumLockOn(): boolean {
    return (this.metaState & KeyEvent.META_NUM_LOCK_ON) !== 0;
  }

  @api('()Z', { since: 11 }) hasNoModifiers(): boolean {
    return KeyEvent.metaStateHasNoModifiers(this.metaState);
  }

  @api('(I)Z', { since: 11 }) hasModifiers(modifiers: number): boolean {
    return KeyEvent.metaStateHasModifiers(this.metaState, modifiers);
  }

  @api('()Z') isSystem(): boolean {
    return SYSTEM_KEY.test(KeyEvent.keyCodeToString(this.keyCode));
  }

  @api('()Z', { since: 5 }) isCanceled(): boolean {
    return (this.flags & KeyEvent.FLAG_CANCELED) !== 0;
  }

  @api('()Z', { since: 5 }) isTracking(): boolean {
    return (this.flags & KeyEvent.FLAG_TRACKING) !== 0;
  }

  @api('()Z', { since: 5 }) isLongPress(): boolean {
    return (this.flags & KeyEvent.FLAG_LONG_PRESS) !== 0;
  }

  @api('()V', { since: 5 }) startTracking(): void {
    this.trackingWanted = true;
  }

  @api('()I') @api('(I)I') getUnicodeChar(metaState = this.metaState): number {
    return characterOf(this.keyCode, metaState);
  }

  @api('()C') getDisplayLabel(): number {
    return labelOf(this.keyCode);
  }

  @api('()C') getNumber(): number {
    return numberOf(this.keyCode);
  }

  @api('()Z') isPrintingKey(): boolean {
    return labelOf(this.keyCode) > 0x20;
  }

  @api('([C)C') @api('([CI)C') getMatch(candidates: Uint16Array, metaState = 0): number {
    return firstMatch(this.keyCode, candidates, metaState);
  }

  @api('()Landroid/view/KeyCharacterMap;', { since: 11 }) getKeyCharacterMap(): KeyCharacterMap {
    return platformConstructor<typeof KeyCharacterMap>('android.view.KeyCharacterMap').load(
      this.deviceId,
    );
  }

  @api('(Landroid/view/KeyEvent$Callback;)Z')
  @api(
    '(Landroid/view/KeyEvent$Callback;Landroid/view/KeyEvent$DispatcherState;Ljava/lang/Object;)Z',
    { since: 5 },
  )
  dispatch(
    receiver: KeyEventCallback,
    state: KeyDispatcherState | null = null,
    target: unknown = null,
  ): boolean {
    if (this.action === KeyEvent.ACTION_MULTIPLE)
      return receiver.onKeyMultiple(this.keyCode, this.repeatCount, this);
    if (this.action === KeyEvent.ACTION_UP) {
      state?.handleUpEvent(this);
      return receiver.onKeyUp(this.keyCode, this);
    }
    this.trackingWanted = false;
    const handled = receiver.onKeyDown(this.keyCode, this);
    if (handled && this.repeatCount === 0 && this.trackingWanted) {
      state?.startTracking(this, target);
    } else if (
      this.isLongPress() &&
      state?.isTracking(this) &&
      receiver.onKeyLongPress(this.keyCode, this)
    ) {
      state.performedLongPress(this);
      return true;
    }
    return handled;
  }

  override toString(): string {
    const action = ['ACTION_DOWN', 'ACTION_UP', 'ACTION_MULTIPLE'][this.action];
    return `KeyEvent { action=${action}, keyCode=${KeyEvent.keyCodeToString(this.keyCode)}, metaState=${this.metaState}, repeatCount=${this.repeatCount} }`;
  }

  @api('(Landroid/view/KeyCharacterMap$KeyData;)Z') getKeyData(out: KeyData): boolean {
    const plain = this.getUnicodeChar(0);
    if (plain === 0) return false;
    const { META_SHIFT_ON, META_ALT_ON } = KeyEvent;
    out.displayLabel = this.getDisplayLabel();
    out.number = this.getNumber();
    out.meta.set(
      [0, META_SHIFT_ON, META_ALT_ON, META_SHIFT_ON | META_ALT_ON].map((held) =>
        this.getUnicodeChar(held),
      ),
    );
    return true;
  }
}

/** Follows a key from its press to its release, within one window. */
@java('android.view.KeyEvent$DispatcherState', { since: 5, newable: true })
export class KeyDispatcherState extends JavaObject {
  private tracked: { keyCode: number; target: unknown } | null = null;
  private readonly longPressed = new Set<number>();

  @api('()V') @api('(Ljava/lang/Object;)V') reset(target?: unknown): void {
    if (target === undefined) this.longPressed.clear();
    if (target === undefined || target === this.tracked?.target) this.tracked = null;
  }

  @api('(Landroid/view/KeyEvent;Ljava/lang/Object;)V') startTracking(
    event: KeyEvent,
    target: unknown,
  ): void {
    this.tracked = { keyCode: event.getKeyCode(), target };
  }

  @api('(Landroid/view/KeyEvent;)Z') isTracking(event: KeyEvent): boolean {
    return this.tracked?.keyCode === event.getKeyCode();
  }

  @api('(Landroid/view/KeyEvent;)V') performedLongPress(event: KeyEvent): void {
    this.longPressed.add(event.getKeyCode());
  }

  @api('(Landroid/view/KeyEvent;)V') handleUpEvent(event: KeyEvent): void {
    if (this.longPressed.delete(event.getKeyCode()))
      event.flags |= KeyEvent.FLAG_CANCELED | KeyEvent.FLAG_CANCELED_LONG_PRESS;
    if (!this.isTracking(event)) return;
    event.flags |= KeyEvent.FLAG_TRACKING;
    this.tracked = null;
  }
}
