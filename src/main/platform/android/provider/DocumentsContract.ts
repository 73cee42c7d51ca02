import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import type { Context } from '../content/Context';
import { Intent } from '../content/Intent';
import { Uri } from '../net/Uri';
import { itemsOf } from '../os/java-values';

const PROVIDER_ACTION = 'android.content.action.DOCUMENTS_PROVIDER';

const at = (authority: string | null, ...path: string[]) =>
  new Uri(`content://${authority}/${path.map((each) => Uri.encode(each)).join('/')}`);

function segmentAfter(uri: Uri, name: 'document' | 'tree' | 'root'): string | undefined {
  const path = itemsOf(uri.getPathSegments());
  const index = name === 'document' && path[0] === 'tree' ? 2 : 0;
  return path[index] === name ? path[index + 1] : undefined;
}

function idOf(uri: Uri, name: 'document' | 'tree' | 'root'): string {
  const id = segmentAfter(uri, name);
  if (id === undefined) throw new IllegalArgumentException(`Invalid URI: ${uri}`);
  return id;
}

/** The forms of documents' URIs. The device has no documents provider of its own. */
@java('android.provider.DocumentsContract', { since: 19 })
export class DocumentsContract extends JavaObject {
  @api('(Landroid/content/Context;Landroid/net/Uri;)Z') static isDocumentUri(
    context: Context,
    uri: Uri | null,
  ): boolean {
    if (uri?.getScheme() !== 'content' || segmentAfter(uri, 'document') === undefined) return false;
    const providers = context
      .getPackageManager()
      .queryIntentContentProviders(new Intent(PROVIDER_ACTION), 0);
    return itemsOf(providers).some(
      ({ providerInfo }) => providerInfo?.authority === uri.getAuthority(),
    );
  }

  @api('(Landroid/net/Uri;)Z', { since: 24 }) static isTreeUri(uri: Uri): boolean {
    return segmentAfter(uri, 'tree') !== undefined;
  }
  @api('(Landroid/net/Uri;)Ljava/lang/String;') static getDocumentId(uri: Uri): string {
    return idOf(uri, 'document');
  }
  @api('(Landroid/net/Uri;)Ljava/lang/String;', { since: 21 }) static getTreeDocumentId(
    uri: Uri,
  ): string {
    return idOf(uri, 'tree');
  }
  @api('(Landroid/net/Uri;)Ljava/lang/String;') static getRootId(uri: Uri): string {
    return idOf(uri, 'root');
  }
  @api('(Ljava/lang/String;)Landroid/net/Uri;') static buildRootsUri(authority: string): Uri {
    return at(authority, 'root');
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/net/Uri;') static buildRootUri(
    authority: string,
    id: string,
  ): Uri {
    return at(authority, 'root', id);
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/net/Uri;') static buildDocumentUri(
    authority: string,
    id: string,
  ): Uri {
    return at(authority, 'document', id);
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/net/Uri;') static buildChildDocumentsUri(
    authority: string,
    id: string,
  ): Uri {
    return at(authority, 'document', id, 'children');
  }
  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/net/Uri;', { since: 21 })
  static buildTreeDocumentUri(authority: string, id: string): Uri {
    return at(authority, 'tree', id);
  }
  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/net/Uri;', { since: 21 })
  static buildDocumentUriUsingTree(tree: Uri, id: string): Uri {
    return at(tree.getAuthority(), 'tree', idOf(tree, 'tree'), 'document', id);
  }
  @api('(Landroid/net/Uri;Ljava/lang/String;)Landroid/net/Uri;', { since: 21 })
  static buildChildDocumentsUriUsingTree(tree: Uri, id: string): Uri {
    return at(tree.getAuthority(), 'tree', idOf(tree, 'tree'), 'document', id, 'children');
  }
}
