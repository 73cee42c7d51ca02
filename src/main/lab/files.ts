/** Reads the files that users name. */
import { readFileSync } from 'node:fs';
import { Apk } from '@apk/Apk';
import { ApkError } from '@apk/ApkError';
import { InputError } from './InputError';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ERR_FS_FILE_TOO_LARGE: 'it is larger than 2 GiB',
};

export function readUserFile(path: string): Uint8Array {
  try {
    const { buffer, byteOffset, byteLength } = readFileSync(path);
    return new Uint8Array(buffer, byteOffset, byteLength);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}`);
  }
}

export function readUserText(path: string): string {
  return decodeUserText(path, readUserFile(path));
}

/** Takes text in UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeUserText(path: string, bytes: Uint8Array): string {
  let encoding = 'utf-8';
  if (bytes[0] === 0xff || bytes[1] === 0) encoding = 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`Cannot read ${path}: it is not UTF-8 or UTF-16 text`);
  }
}

/** Runs a parser, and puts the file's name on what it finds wrong. */
export function parsing<T>(name: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof ApkError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

/** Opens an APK as far as its manifest. */
export function openApk(name: string, bytes: Uint8Array): Apk {
  return parsing(name, () => {
    const apk = new Apk(bytes);
    void apk.manifest;
    return apk;
  });
}
