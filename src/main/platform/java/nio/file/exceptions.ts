import { api, java } from '@vm';
import { IOException } from '@java/io/exceptions';

@java('java.nio.file.FileSystemException', { since: 26 })
export class FileSystemException extends IOException {
  @api('()Ljava/lang/String;') getFile(): string | null {
    return this.getMessage();
  }
}

@java('java.nio.file.NoSuchFileException', { since: 26 })
export class NoSuchFileException extends FileSystemException {}

@java('java.nio.file.FileAlreadyExistsException', { since: 26 })
export class FileAlreadyExistsException extends FileSystemException {}

@java('java.nio.file.DirectoryNotEmptyException', { since: 26 })
export class DirectoryNotEmptyException extends FileSystemException {}

@java('java.nio.file.NotDirectoryException', { since: 26 })
export class NotDirectoryException extends FileSystemException {}

@java('java.nio.file.AccessDeniedException', { since: 26 })
export class AccessDeniedException extends FileSystemException {}

@java('java.nio.file.AtomicMoveNotSupportedException', { since: 26 })
export class AtomicMoveNotSupportedException extends FileSystemException {}
