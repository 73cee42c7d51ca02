import { field, java, javaInterface } from '@vm';
import { Enum } from '@java/lang/Enum';

export const OpenOption = javaInterface<object>('java.nio.file.OpenOption', { since: 26 });
export const CopyOption = javaInterface<object>('java.nio.file.CopyOption', { since: 26 });
export const FileAttribute = javaInterface<object>('java.nio.file.attribute.FileAttribute', {
  since: 26,
});

@java('java.nio.file.StandardOpenOption', { since: 26, implements: [OpenOption] })
export class StandardOpenOption extends Enum {
  @field('Ljava/nio/file/StandardOpenOption;') static readonly READ =
    new StandardOpenOption().initEnum('READ', 0);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly WRITE =
    new StandardOpenOption().initEnum('WRITE', 1);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly APPEND =
    new StandardOpenOption().initEnum('APPEND', 2);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly TRUNCATE_EXISTING =
    new StandardOpenOption().initEnum('TRUNCATE_EXISTING', 3);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly CREATE =
    new StandardOpenOption().initEnum('CREATE', 4);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly CREATE_NEW =
    new StandardOpenOption().initEnum('CREATE_NEW', 5);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly DELETE_ON_CLOSE =
    new StandardOpenOption().initEnum('DELETE_ON_CLOSE', 6);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly SPARSE =
    new StandardOpenOption().initEnum('SPARSE', 7);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly SYNC =
    new StandardOpenOption().initEnum('SYNC', 8);
  @field('Ljava/nio/file/StandardOpenOption;') static readonly DSYNC =
    new StandardOpenOption().initEnum('DSYNC', 9);
}

@java('java.nio.file.StandardCopyOption', { since: 26, implements: [CopyOption] })
export class StandardCopyOption extends Enum {
  @field('Ljava/nio/file/StandardCopyOption;') static readonly REPLACE_EXISTING =
    new StandardCopyOption().initEnum('REPLACE_EXISTING', 0);
  @field('Ljava/nio/file/StandardCopyOption;') static readonly COPY_ATTRIBUTES =
    new StandardCopyOption().initEnum('COPY_ATTRIBUTES', 1);
  @field('Ljava/nio/file/StandardCopyOption;') static readonly ATOMIC_MOVE =
    new StandardCopyOption().initEnum('ATOMIC_MOVE', 2);
}

@java('java.nio.file.LinkOption', { since: 26, implements: [OpenOption, CopyOption] })
export class LinkOption extends Enum {
  @field('Ljava/nio/file/LinkOption;') static readonly NOFOLLOW_LINKS = new LinkOption().initEnum(
    'NOFOLLOW_LINKS',
    0,
  );
}

@java('java.nio.file.FileVisitOption', { since: 26 })
export class FileVisitOption extends Enum {
  @field('Ljava/nio/file/FileVisitOption;') static readonly FOLLOW_LINKS =
    new FileVisitOption().initEnum('FOLLOW_LINKS', 0);
}
