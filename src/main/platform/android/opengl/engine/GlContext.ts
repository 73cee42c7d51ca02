import {
  CALLS,
  OBJECT_KINDS,
  type ArgumentsOf,
  type CallName,
  type ObjectKind,
} from '@shared/gl/calls';
import { GL } from '@shared/gl/constants';
import type { GlAnswer } from '@shared/gl/protocol';
import { currentThread, spend, type Steps, type VmThread } from '@vm';
import { Buffers } from './Buffers';
import { CallWriter } from './CallWriter';
import { FrameWatch } from './FrameWatch';
import { host } from './host';
import { Programs } from './Programs';
import { State } from './State';
import { VertexArrays } from './VertexArrays';

/** What a call costs the device, in instructions. */
const CALL_WORK = 200;
const LARGEST_BATCH = 1 << 20;
const MOST_SHAPES_KEPT = 4096;

/** Calls after which what was remembered of the host's answers may be untrue. */
const RESHAPING = new Set<CallName>([
  'compileShader',
  'framebufferRenderbuffer',
  'framebufferTexture2D',
  'framebufferTextureLayer',
  'linkProgram',
  'remove',
  'renderbufferStorageMultisample',
  'texImage2D',
  'texImage3D',
  'texStorage2D',
  'useSurface',
]);

const currents = new WeakMap<VmThread, GlContext>();

/** The calling thread's context. Without one, GL calls do nothing. */
export function currentGl(): GlContext | null {
  return currents.get(currentThread()) ?? null;
}

export function setCurrentGl(context: GlContext | null): void {
  if (context) currents.set(currentThread(), context);
  else currents.delete(currentThread());
}

/** An OpenGL ES context as the device holds it: a stream of calls, and what it knows without asking. */
export class GlContext {
  readonly state = new State();
  readonly buffers: Buffers;
  readonly arrays = new VertexArrays(this);
  readonly programs: Programs;
  /** The id of the first of the contexts that share their objects. */
  readonly group: number;
  /** The host's limits, which never change. */
  readonly limits = new Map<number, number[]>();
  readonly fences: Set<bigint>;
  private readonly writer = new CallWriter();
  readonly frames = new FrameWatch();
  private readonly losses = host.losses;
  private readonly names: Map<ObjectKind, { used: Set<number>; last: number }>;
  private readonly errors = new Set<number>();
  private readonly remembered = new Map<string, GlAnswer>();
  /** Rows of calls that the host has been seen to take without an error. */
  private readonly soundShapes = new Set<number>();
  private isChecked = true;

  /**
   * @param version 1, 2 or 3: the major version of OpenGL ES.
   * @param extensions The host's, by WebGL's names.
   */
  constructor(
    readonly id: number,
    readonly version: number,
    readonly extensions: readonly string[],
    shared: GlContext | null,
  ) {
    this.group = shared?.group ?? id;
    this.names = shared?.names ?? new Map();
    this.fences = shared?.fences ?? new Set();
    this.buffers = new Buffers(this, shared?.buffers);
    this.programs = new Programs(this, shared?.programs);
  }

  get isLost(): boolean {
    return this.losses !== host.losses;
  }

  /** Follows from all the calls that have been sent. */
  get digest(): number {
    return this.writer.digest;
  }

  send<Name extends CallName>(name: Name, ...args: ArgumentsOf<Name>): void {
    spend(CALL_WORK);
    this.writer.write(name, args);
    this.state.follow(name, args);
    this.frames.follow(name, args, this.state);
    this.isChecked = false;
    if (name.startsWith('bind')) this.noteBound(name, args);
    else if (RESHAPING.has(name)) this.remembered.clear();
    if (this.writer.byteLength > LARGEST_BATCH) this.flush();
  }

  /** `taken` hears when the host has run the calls, or has gone. */
  flush(taken?: () => void): void {
    const request = {
      type: 'run',
      context: this.id,
      calls: this.writer.take(),
      ...this.frames.endBatch(),
    } as const;
    if (this.isLost) taken?.();
    else if (taken) host.askLater((question) => ({ ...request, question }), taken);
    else if (request.calls.length > 0) host.tell(request);
  }

  /** Waits for the host's answer. */
  *ask<Name extends CallName>(name: Name, ...args: ArgumentsOf<Name>): Steps<GlAnswer> {
    this.writer.write(name, args);
    this.isChecked = false;
    this.frames.endBatch();
    const calls = this.writer.take();
    if (this.isLost) return null;
    return yield* host.ask((question) => ({ type: 'run', context: this.id, calls, question }));
  }

  *askNumbers<Name extends CallName>(name: Name, ...args: ArgumentsOf<Name>): Steps<number[]> {
    return ((yield* this.ask(name, ...args)) ?? []) as number[];
  }

  /** As `ask`, but only once until an object changes. `subject` is what else the answer depends on. */
  *recall<Name extends CallName>(
    subject: number,
    name: Name,
    ...args: ArgumentsOf<Name>
  ): Steps<GlAnswer> {
    const key = [subject, name, args].join();
    const answer = this.remembered.get(key) ?? (yield* this.ask(name, ...args));
    this.remembered.set(key, answer);
    return answer;
  }

  fail(error: number): void {
    this.errors.add(error);
  }

  /** Apps check after every few calls of a frame, so the host is asked only about new rows of calls. */
  *takeError(): Steps<number> {
    const { shape } = this.writer;
    if (!this.isChecked && !this.soundShapes.has(shape)) {
      const errors = yield* this.askNumbers('getErrors');
      for (const error of errors) this.errors.add(error);
      if (this.soundShapes.size > MOST_SHAPES_KEPT) this.soundShapes.clear();
      if (errors.length === 0) this.soundShapes.add(shape);
    }
    this.isChecked = true;
    this.writer.shape =
      this.state.number(GL.CURRENT_PROGRAM) + 0x10000 * this.state.boundTo(GL.FRAMEBUFFER);
    const [error = GL.NO_ERROR] = this.errors;
    this.errors.delete(error);
    return error;
  }

  /** Gives a name that is not in use. */
  generate(kind: ObjectKind): number {
    const names = this.namesOf(kind);
    while (names.used.has(++names.last));
    names.used.add(names.last);
    return names.last;
  }

  has(kind: ObjectKind, name: number): boolean {
    return this.namesOf(kind).used.has(name);
  }

  remove(kind: ObjectKind, name: number): void {
    if (!this.namesOf(kind).used.delete(name)) return;
    this.send('remove', kind, name);
    this.state.unbind(kind, name);
    this.soundShapes.clear();
    if (kind === 'buffer') this.buffers.forget(name);
    if (kind === 'vertexArray') this.arrays.forget(name);
  }

  close(): void {
    host.tell({ type: 'close', context: this.id });
  }

  /** Binding a name brings it into use, whether or not it was generated. */
  private noteBound(name: CallName, args: unknown[]): void {
    if (name === 'bindBuffer') this.buffers.noteUse(args[0] as number, args[1] as number);
    const letter = CALLS[name][1];
    if (args[1] && letter in OBJECT_KINDS)
      this.namesOf(OBJECT_KINDS[letter as keyof typeof OBJECT_KINDS]).used.add(args[1] as number);
  }

  private namesOf(kind: ObjectKind): { used: Set<number>; last: number } {
    // Shaders and programs draw on the same names.
    const key = kind === 'shader' ? 'program' : kind;
    let names = this.names.get(key);
    if (!names) this.names.set(key, (names = { used: new Set(), last: 0 }));
    return names;
  }
}
