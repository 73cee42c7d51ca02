/** What EGL10 and EGL14 share: each has Java objects of its own for the same displays, configs, contexts and surfaces. */
import { IllegalArgumentException } from '@java/lang/exceptions';
import { EGL } from '@shared/gl/constants';
import { JavaObject } from '@vm';
import type { Config } from './configs';
import { processDisplay, type Display } from './Display';
import { storeInts } from './memory';

export class Handle<Native> extends JavaObject {
  native: Native | null = null;
}

/** Gives one Java object for each native one, and one for none. */
export function wrapper<Native extends object, Wrapped extends Handle<Native>>(
  Wrapping: new () => Wrapped,
): (native: Native | null) => Wrapped {
  const none = new Wrapping();
  const known = new WeakMap<Native, Wrapped>();
  return (native) => {
    if (!native) return none;
    const wrapped = known.get(native) ?? Object.assign(new Wrapping(), { native });
    known.set(native, wrapped);
    return wrapped;
  };
}

export function nativeOf<Native>(handle: Handle<Native> | null): Native | null {
  if (!handle) throw new IllegalArgumentException('Object is set to null.');
  return handle.native;
}

/** Null, with the error set, unless it is a display that has been initialised. */
export function ready(display: Handle<Display> | null): Display | null {
  if (!nativeOf(display)) return processDisplay().fail(EGL.BAD_DISPLAY);
  return processDisplay().isReady() ? processDisplay() : null;
}

export function configOf(config: Handle<Config> | null): Config {
  const native = nativeOf(config);
  if (!native) throw new IllegalArgumentException('Object is set to null.');
  return native;
}

export function giveValue(
  value: number | null | undefined,
  into: Int32Array | null,
  offset = 0,
): boolean {
  if (typeof value !== 'number') return false;
  storeInts(into, offset, [value]);
  return true;
}

/** Gives how many were stored, or how many there are where there is no array. */
export function giveConfigs<Wrapped>(
  configs: Wrapped[] | undefined,
  into: Wrapped[] | null,
  offset: number,
  room: number,
): number | undefined {
  if (!configs || !into) return configs?.length;
  if (offset < 0 || into.length - offset < room)
    throw new IllegalArgumentException('length - configsOffset < config_size');
  const given = configs.slice(0, Math.max(0, room));
  given.forEach((config, index) => (into[offset + index] = config));
  return given.length;
}
