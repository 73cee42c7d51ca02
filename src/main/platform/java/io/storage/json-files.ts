/** The system's own records in the device's storage. */
import { fileSystem } from './file-system';

export function readJson<T>(path: string): T | null {
  const bytes = fileSystem.readFile(path);
  return bytes && (JSON.parse(Buffer.from(bytes).toString()) as T);
}

export function writeJson(path: string, value: unknown): void {
  fileSystem.writeFile(path, Buffer.from(JSON.stringify(value)));
}
