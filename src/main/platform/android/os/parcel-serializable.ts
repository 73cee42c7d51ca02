/** A `Serializable` in a parcel: its bytes, so that the reader gets a copy made of its own classes. */
import { ByteArrayInputStream } from '@java/io/ByteArrayInputStream';
import { ByteArrayOutputStream } from '@java/io/ByteArrayOutputStream';
import { IOException } from '@java/io/exceptions';
import { ObjectInputStream } from '@java/io/ObjectInputStream';
import { ObjectOutputStream } from '@java/io/ObjectOutputStream';
import { ClassNotFoundException, RuntimeException } from '@java/lang/exceptions';
import { classOf, currentProcess, gap, LabGap, type VmProcess } from '@vm';
import type { Parcel } from './Parcel';

/** An object whose serial form the lab lacks. It can still travel within its process. */
interface Unserialized {
  value: unknown;
  process: VmProcess;
  missing: string;
}

export function writeSerializable(parcel: Parcel, value: object | string | null): void {
  const name = value === null ? null : classOf(value).name;
  parcel.writeString(name);
  if (value === null) return;
  try {
    const bytes = new ByteArrayOutputStream();
    const stream = new ObjectOutputStream().initObjectOutputStream(bytes);
    stream.writeObject(value);
    stream.close();
    parcel.writeByteArray(bytes.toByteArray());
  } catch (error) {
    if (error instanceof IOException) {
      const message = `Parcelable encountered IOException writing serializable object (name = ${name})`;
      throw new RuntimeException(message, error);
    }
    if (!(error instanceof LabGap)) throw error;
    const kept: Unserialized = { value, process: currentProcess(), missing: error.member };
    parcel.writeByteArray(null);
    parcel.buffer.writeObject(kept);
  }
}

export function readSerializable(parcel: Parcel): unknown {
  const name = parcel.readString();
  if (name === null) return null;
  const bytes = parcel.createByteArray();
  if (bytes === null) {
    const kept = parcel.buffer.readObject() as Unserialized | null;
    return kept && (kept.process === currentProcess() ? kept.value : gap(kept.missing));
  }
  try {
    const source = new ByteArrayInputStream().initByteArrayInputStream(bytes);
    return new ObjectInputStream().initObjectInputStream(source).readObject();
  } catch (error) {
    if (!(error instanceof IOException || error instanceof ClassNotFoundException)) throw error;
    const kind = error instanceof IOException ? 'IOException' : 'ClassNotFoundException';
    const message = `Parcelable encountered ${kind} reading a Serializable object (name = ${name})`;
    throw new RuntimeException(message, error);
  }
}
