import { api, java, JavaObject } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Uri } from '../net/Uri';
import { itemsOf } from '../os/java-values';

const NO_MATCH = -1;

interface Branch {
  code: number;
  readonly next: Map<string | null, Branch>;
}

function fits(pattern: string | null, segment: string | null): boolean {
  return pattern === '*' || (pattern === '#' ? /^\d*$/.test(segment ?? '') : pattern === segment);
}

@java('android.content.UriMatcher')
export class UriMatcher extends JavaObject {
  private readonly root: Branch = { code: NO_MATCH, next: new Map() };

  @api('<init>(I)V') initUriMatcher(rootCode: number): this {
    this.root.code = rootCode;
    return this;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;I)V') addURI(
    authority: string | null,
    path: string | null,
    code: number,
  ): void {
    if (code < 0)
      throw new IllegalArgumentException(`code ${code} is invalid: it must be positive`);
    let branch = this.root;
    for (const pattern of [authority, ...(path?.split('/').filter(Boolean) ?? [])]) {
      const next = branch.next.get(pattern) ?? { code: NO_MATCH, next: new Map() };
      branch.next.set(pattern, next);
      branch = next;
    }
    branch.code = code;
  }

  /** At each segment the first pattern that fits is taken, and never taken back. */
  @api('(Landroid/net/Uri;)I') match(uri: Uri): number {
    const segments = [uri.getAuthority(), ...itemsOf(uri.getPathSegments())];
    if (segments.length === 1 && segments[0] === null) return this.root.code;
    let branch: Branch | undefined = this.root;
    for (const segment of segments) {
      branch = [...(branch?.next ?? [])].find(([pattern]) => fits(pattern, segment))?.[1] as
        Branch | undefined;
    }
    return branch?.code ?? NO_MATCH;
  }
}
