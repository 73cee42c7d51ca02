/** The few system calls that apps make on files and on their own identity. */
import { api, field, gap, java, JavaObject } from '@vm';
import { IOException } from '@java/io/exceptions';
import { File } from '@java/io/File';
import type { FileDescriptor } from '@java/io/FileDescriptor';
import { visibleNode } from '@java/io/storage/app-access';
import type { FileNode } from '@java/io/storage/file-system';
import { Exception } from '@java/lang/exceptions';
import { Runtime } from '@java/lang/Runtime';
import type { Throwable } from '@java/lang/Throwable';
import { Process } from '../os/Process';

const ERRORS = new Map([
  [1, ['EPERM', 'Operation not permitted']],
  [2, ['ENOENT', 'No such file or directory']],
  [5, ['EIO', 'I/O error']],
  [9, ['EBADF', 'Bad file descriptor']],
  [13, ['EACCES', 'Permission denied']],
  [17, ['EEXIST', 'File exists']],
  [22, ['EINVAL', 'Invalid argument']],
  [28, ['ENOSPC', 'No space left on device']],
  [29, ['ESPIPE', 'Illegal seek']],
]);

@java('android.system.OsConstants', { since: 21 })
export class OsConstants extends JavaObject {
  @field('I') static readonly EPERM: number = 1;
  @field('I') static readonly ENOENT: number = 2;
  @field('I') static readonly EIO: number = 5;
  @field('I') static readonly EBADF: number = 9;
  @field('I') static readonly EACCES: number = 13;
  @field('I') static readonly EEXIST: number = 17;
  @field('I') static readonly EINVAL: number = 22;
  @field('I') static readonly ENOSPC: number = 28;
  @field('I') static readonly ESPIPE: number = 29;
  @field('I') static readonly F_OK: number = 0;
  @field('I') static readonly X_OK: number = 1;
  @field('I') static readonly W_OK: number = 2;
  @field('I') static readonly R_OK: number = 4;
  @field('I') static readonly SEEK_SET: number = 0;
  @field('I') static readonly SEEK_CUR: number = 1;
  @field('I') static readonly SEEK_END: number = 2;
  @field('I') static readonly S_IFMT: number = 0o170000;
  @field('I') static readonly S_IFIFO: number = 0o10000;
  @field('I') static readonly S_IFDIR: number = 0o40000;
  @field('I') static readonly S_IFREG: number = 0o100000;
  @field('I') static readonly S_IFLNK: number = 0o120000;
  @field('I') static readonly S_IRWXU: number = 0o700;
  @field('I') static readonly S_IRUSR: number = 0o400;
  @field('I') static readonly S_IWUSR: number = 0o200;
  @field('I') static readonly S_IXUSR: number = 0o100;
  @field('I') static readonly _SC_CLK_TCK: number = 6;
  @field('I') static readonly _SC_PAGESIZE: number = 39;
  @field('I') static readonly _SC_PAGE_SIZE: number = 40;
  @field('I') static readonly _SC_NPROCESSORS_CONF: number = 96;
  @field('I') static readonly _SC_NPROCESSORS_ONLN: number = 97;

  @api('(I)Z') static S_ISDIR(mode: number): boolean {
    return (mode & OsConstants.S_IFMT) === OsConstants.S_IFDIR;
  }

  @api('(I)Z') static S_ISREG(mode: number): boolean {
    return (mode & OsConstants.S_IFMT) === OsConstants.S_IFREG;
  }

  @api('(I)Z') static S_ISLNK(mode: number): boolean {
    return (mode & OsConstants.S_IFMT) === OsConstants.S_IFLNK;
  }

  @api('(I)Z') static S_ISFIFO(mode: number): boolean {
    return (mode & OsConstants.S_IFMT) === OsConstants.S_IFIFO;
  }
}

@java('android.system.ErrnoException', { since: 21 })
export class ErrnoException extends Exception {
  @field('I') errno = 0;
  private call = '';

  @api('<init>(Ljava/lang/String;I)V') initErrnoException(call: string, errno: number): this {
    this.call = call;
    this.errno = errno;
    return this;
  }

  override getMessage(): string {
    const [name, text] = ERRORS.get(this.errno) ?? [`errno ${this.errno}`, 'Unknown error'];
    return `${this.call} failed: ${name} (${text})`;
  }

  @api('()Ljava/io/IOException;', { since: 30 }) rethrowAsIOException(): Throwable {
    throw new IOException(this.getMessage(), this);
  }
}

function fail(call: string, errno: number): never {
  throw new ErrnoException().initErrnoException(call, errno);
}

@java('android.system.StructStat', { since: 21 })
export class StructStat extends JavaObject {
  @field('I') st_mode = 0;
  @field('I') st_uid = 0;
  @field('I') st_gid = 0;
  @field('J') st_size = 0n;
  @field('J') st_mtime = 0n;
  @field('J') st_nlink = 1n;
  @field('J') st_blksize = 4096n;
}

function statOf(node: FileNode): StructStat {
  const stat = new StructStat();
  const rights = (+node.readable << 8) | (+node.writable << 7) | (+node.executable << 6);
  stat.st_mode = (node.children ? OsConstants.S_IFDIR : OsConstants.S_IFREG) | rights;
  stat.st_uid = stat.st_gid = Process.myUid();
  stat.st_size = BigInt(node.size);
  stat.st_mtime = BigInt(Math.floor(node.modified / 1000));
  return stat;
}

const nodeAt = (call: string, path: string) => visibleNode(path) ?? fail(call, OsConstants.ENOENT);

@java('android.system.Os', { since: 21 })
export class Os extends JavaObject {
  @api('()I') static getpid(): number {
    return Process.myPid();
  }

  @api('()I') static gettid(): number {
    return Process.myTid();
  }

  @api('()I') @api('geteuid()I') @api('getgid()I') @api('getegid()I') static getuid(): number {
    return Process.myUid();
  }

  @api('(I)Ljava/lang/String;') static strerror(errno: number): string {
    return ERRORS.get(errno)?.[1] ?? gap(`Os.strerror(${errno})`);
  }

  @api('(I)J') static sysconf(name: number): bigint {
    if (name === OsConstants._SC_CLK_TCK) return 100n;
    if (name === OsConstants._SC_PAGESIZE || name === OsConstants._SC_PAGE_SIZE) return 4096n;
    if (name === OsConstants._SC_NPROCESSORS_CONF || name === OsConstants._SC_NPROCESSORS_ONLN)
      return BigInt(Runtime.getRuntime().availableProcessors());
    return gap(`Os.sysconf(${name})`);
  }

  @api('(Ljava/lang/String;)Landroid/system/StructStat;')
  @api('lstat(Ljava/lang/String;)Landroid/system/StructStat;')
  static stat(path: string): StructStat {
    return statOf(nodeAt('stat', path));
  }

  @api('(Ljava/io/FileDescriptor;)Landroid/system/StructStat;') static fstat(
    descriptor: FileDescriptor,
  ): StructStat {
    if (!descriptor.valid()) fail('fstat', OsConstants.EBADF);
    if (!descriptor.stream) return statOf(descriptor.node);
    return Object.assign(new StructStat(), { st_mode: OsConstants.S_IFIFO });
  }

  @api('(Ljava/lang/String;I)Z') static access(path: string, mode: number): boolean {
    const rights = (statOf(nodeAt('access', path)).st_mode >> 6) & 7;
    return (mode & ~rights) === 0 || fail('access', OsConstants.EACCES);
  }

  @api('(Ljava/lang/String;I)V') static chmod(path: string, mode: number): void {
    nodeAt('chmod', path);
    const file = new File(path);
    const changed =
      file.setReadable((mode & OsConstants.S_IRUSR) !== 0) &&
      file.setWritable((mode & OsConstants.S_IWUSR) !== 0) &&
      file.setExecutable((mode & OsConstants.S_IXUSR) !== 0);
    if (!changed) fail('chmod', OsConstants.EPERM);
  }

  @api('(Ljava/lang/String;I)V') static mkdir(path: string, _mode: number): void {
    const folder = new File(path);
    if (folder.exists()) fail('mkdir', OsConstants.EEXIST);
    nodeAt('mkdir', folder.getParent() ?? '/');
    if (!folder.mkdir()) fail('mkdir', OsConstants.EACCES);
  }

  @api('(Ljava/lang/String;)V') static remove(path: string): void {
    nodeAt('remove', path);
    if (!new File(path).delete()) fail('remove', OsConstants.EACCES);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') static rename(from: string, to: string): void {
    nodeAt('rename', from);
    if (!new File(from).renameTo(new File(to))) fail('rename', OsConstants.EACCES);
  }

  /** No file is a link. */
  @api('(Ljava/lang/String;)Ljava/lang/String;') static readlink(path: string): string {
    nodeAt('readlink', path);
    return fail('readlink', OsConstants.EINVAL);
  }

  @api('(Ljava/io/FileDescriptor;JI)J') static lseek(
    descriptor: FileDescriptor,
    offset: bigint,
    whence: number,
  ): bigint {
    if (!descriptor.valid()) fail('lseek', OsConstants.EBADF);
    if (descriptor.stream) fail('lseek', OsConstants.ESPIPE);
    const position = [0, descriptor.position, descriptor.node.size][whence] + Number(offset);
    if (!(position >= 0)) fail('lseek', OsConstants.EINVAL);
    return BigInt((descriptor.position = position));
  }

  @api('(Ljava/io/FileDescriptor;)V') @api('fdatasync(Ljava/io/FileDescriptor;)V') static fsync(
    descriptor: FileDescriptor,
  ): void {
    if (!descriptor.valid()) fail('fsync', OsConstants.EBADF);
  }

  @api('(Ljava/io/FileDescriptor;)V') static close(descriptor: FileDescriptor): void {
    if (!descriptor.valid()) fail('close', OsConstants.EBADF);
    descriptor.close();
  }
}
