import { api, java, JavaObject } from '@vm';
import { extensionOfType, typeOfExtension } from '@java/net/http/media-types';

@java('android.webkit.MimeTypeMap')
export class MimeTypeMap extends JavaObject {
  @api('()Landroid/webkit/MimeTypeMap;') static getSingleton(): MimeTypeMap {
    return (singleton ??= new MimeTypeMap());
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') static getFileExtensionFromUrl(
    url: string | null,
  ): string {
    const name = (url ?? '').replace(/[#?].*/s, '').replace(/.*\//s, '');
    return /^[\w.\-()%]*\.([\w\-()%]*)$/.exec(name)?.[1] ?? '';
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') getMimeTypeFromExtension(
    extension: string | null,
  ): string | null {
    return typeOfExtension(extension?.toLowerCase() ?? '');
  }
  @api('(Ljava/lang/String;)Ljava/lang/String;') getExtensionFromMimeType(
    type: string | null,
  ): string | null {
    return extensionOfType(type ?? '');
  }
  @api('(Ljava/lang/String;)Z') hasExtension(extension: string | null): boolean {
    return this.getMimeTypeFromExtension(extension) !== null;
  }
  @api('(Ljava/lang/String;)Z') hasMimeType(type: string | null): boolean {
    return this.getExtensionFromMimeType(type) !== null;
  }
}

let singleton: MimeTypeMap | undefined;
