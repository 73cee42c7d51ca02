/** The `jar:` URL of a file in the running app's APK. */
import { java } from '@vm';
import { FileNotFoundException } from '../io/exceptions';
import type { InputStream } from '../io/InputStream';
import { fileAccessOf } from '../io/storage/app-access';
import { JavaURL, URLStreamHandler } from './URL';
import { URLConnection } from './URLConnection';

type Opener = (name: string) => InputStream | null;

@java('java.net.ResourceConnection', { hidden: true })
class ResourceConnection extends URLConnection {
  constructor(private readonly openResource: () => InputStream | null) {
    super();
  }

  connect(): void {
    this.getInputStream();
  }

  override getInputStream(): InputStream {
    const stream = this.openResource();
    if (!stream) throw new FileNotFoundException(String(this.getURL()));
    return stream;
  }
}

@java('java.net.ResourceHandler', { hidden: true })
class ResourceHandler extends URLStreamHandler {
  constructor(private readonly open: Opener) {
    super();
  }

  openConnection(url: JavaURL): URLConnection {
    return new ResourceConnection(() =>
      this.open(url.getFile().replace(/^.*?!\//, '')),
    ).initURLConnection(url);
  }
}

export function resourceUrl(name: string, open: Opener): JavaURL | null {
  if (!open(name)) return null;
  const file = `file:/data/app/${fileAccessOf().packageName}.apk!/${name}`;
  return new JavaURL().initFromParts('jar', '', -1, file, new ResourceHandler(open));
}
