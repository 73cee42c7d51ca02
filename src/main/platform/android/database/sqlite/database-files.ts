import { File } from '@java/io/File';

export const IN_MEMORY = ':memory:';

export function deleteDatabaseFiles(file: File): boolean {
  return ['', '-journal', '-shm', '-wal']
    .map((suffix) => new File(file.getPath() + suffix).delete())
    .includes(true);
}
