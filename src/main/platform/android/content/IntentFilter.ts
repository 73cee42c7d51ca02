import { RuntimeException } from '@java/lang/exceptions';
import type { ManifestFilter, PathPattern } from '@apk/manifest';
import { api, gap, java, JavaObject } from '@vm';
import type { JavaIterator } from '@java/util/Iterator';
import type { JavaSet } from '@java/util/Set';
import type { Uri } from '../net/Uri';
import { itemsOf, listOf } from '../os/java-values';
import { MalformedMimeTypeException } from './exceptions';
import {
  matchAuthority,
  matchData,
  matchesPattern,
  matchesType,
  matchFilter,
} from './filter-matching';

type Text = string | null;

/** By the value of `PatternMatcher.PATTERN_*`. */
const PATTERN_KINDS = ['literal', 'prefix', 'glob'] as const;

function patternOf(pattern: string, type: number): PathPattern {
  return { kind: PATTERN_KINDS[type] ?? gap(`PatternMatcher type ${type}`), pattern };
}

function addOnce(list: string[], value: string): void {
  if (!list.includes(value)) list.push(value);
}

@java('android.content.IntentFilter')
export class IntentFilter extends JavaObject {
  /** A filter made in code has the same form as one in a manifest. */
  constructor(
    public terms: ManifestFilter = {
      actions: [],
      categories: [],
      schemes: [],
      schemeSpecificParts: [],
      authorities: [],
      paths: [],
      mimeTypes: [],
      priority: 0,
      label: null,
      icon: 0,
    },
  ) {
    super();
  }

  @api('<init>()V')
  @api('<init>(Ljava/lang/String;)V')
  @api('<init>(Ljava/lang/String;Ljava/lang/String;)V')
  initIntentFilter(action?: string, type?: string): this {
    if (action !== undefined) this.addAction(action);
    if (type !== undefined) this.addDataType(type);
    return this;
  }

  @api('<init>(Landroid/content/IntentFilter;)V') initCopy(source: IntentFilter): this {
    this.terms = structuredClone(source.terms);
    return this;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/content/IntentFilter;') static create(
    action: string,
    type: string,
  ): IntentFilter {
    try {
      return new IntentFilter().initIntentFilter(action, type);
    } catch (error) {
      throw error instanceof MalformedMimeTypeException
        ? new RuntimeException('Bad MIME type', error)
        : error;
    }
  }

  @api('(I)V') setPriority(priority: number): void {
    this.terms.priority = priority;
  }

  @api('()I') getPriority(): number {
    return this.terms.priority;
  }

  @api('(Ljava/lang/String;)V') addAction(value: string): void {
    addOnce(this.terms.actions, value);
  }

  @api('()I') countActions(): number {
    return this.terms.actions.length;
  }

  @api('(I)Ljava/lang/String;') getAction(index: number): string {
    return listOf(this.terms.actions).get(index);
  }

  @api('(Ljava/lang/String;)Z') @api('matchAction(Ljava/lang/String;)Z') hasAction(
    value: string,
  ): boolean {
    return this.terms.actions.includes(value);
  }

  @api('()Ljava/util/Iterator;') actionsIterator(): JavaIterator<string> | null {
    return this.terms.actions.length > 0 ? listOf(this.terms.actions).iterator() : null;
  }

  @api('(Ljava/lang/String;)V') addCategory(value: string): void {
    addOnce(this.terms.categories, value);
  }

  @api('()I') countCategories(): number {
    return this.terms.categories.length;
  }

  @api('(I)Ljava/lang/String;') getCategory(index: number): string {
    return listOf(this.terms.categories).get(index);
  }

  @api('(Ljava/lang/String;)Z') hasCategory(value: string): boolean {
    return this.terms.categories.includes(value);
  }

  @api('()Ljava/util/Iterator;') categoriesIterator(): JavaIterator<string> | null {
    return this.terms.categories.length > 0 ? listOf(this.terms.categories).iterator() : null;
  }

  @api('(Ljava/lang/String;)V') addDataScheme(value: string): void {
    addOnce(this.terms.schemes, value);
  }

  @api('()I') countDataSchemes(): number {
    return this.terms.schemes.length;
  }

  @api('(I)Ljava/lang/String;') getDataScheme(index: number): string {
    return listOf(this.terms.schemes).get(index);
  }

  @api('(Ljava/lang/String;)Z') hasDataScheme(value: string): boolean {
    return this.terms.schemes.includes(value);
  }

  @api('()Ljava/util/Iterator;') schemesIterator(): JavaIterator<string> | null {
    return this.terms.schemes.length > 0 ? listOf(this.terms.schemes).iterator() : null;
  }

  @api('(Ljava/lang/String;)V') addDataType(type: string): void {
    if (!/^[^/]+\/./.test(type)) throw new MalformedMimeTypeException(type);
    addOnce(this.terms.mimeTypes, type);
  }

  @api('(Ljava/lang/String;)Z') hasDataType(type: Text): boolean {
    return matchesType(this.terms.mimeTypes, type);
  }

  @api('()I') countDataTypes(): number {
    return this.terms.mimeTypes.length;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') addDataAuthority(host: string, port: Text): void {
    this.terms.authorities.push({ host, port });
  }

  @api('(Landroid/net/Uri;)Z') hasDataAuthority(data: Uri): boolean {
    return this.matchDataAuthority(data) >= 0;
  }

  @api('()I') countDataAuthorities(): number {
    return this.terms.authorities.length;
  }

  @api('(Ljava/lang/String;I)V') addDataPath(path: string, type: number): void {
    this.terms.paths.push(patternOf(path, type));
  }

  @api('(Ljava/lang/String;)Z') hasDataPath(path: Text): boolean {
    return this.terms.paths.some((each) => matchesPattern(each, path));
  }

  @api('()I') countDataPaths(): number {
    return this.terms.paths.length;
  }

  @api('(Ljava/lang/String;I)V', { since: 19 }) addDataSchemeSpecificPart(
    part: string,
    type: number,
  ): void {
    this.terms.schemeSpecificParts.push(patternOf(part, type));
  }

  @api('(Landroid/net/Uri;)I') matchDataAuthority(data: Uri | null): number {
    return matchAuthority(this.terms, data);
  }

  @api('(Ljava/lang/String;Ljava/lang/String;Landroid/net/Uri;)I') matchData(
    type: Text,
    scheme: Text,
    data: Uri | null,
  ): number {
    return matchData(this.terms, type, scheme, data);
  }

  /** The first category that the filter lacks, or null if it has them all. */
  @api('(Ljava/util/Set;)Ljava/lang/String;') matchCategories(
    categories: JavaSet<string> | null,
  ): Text {
    return (categories && itemsOf(categories).find((each) => !this.hasCategory(each))) ?? null;
  }

  @api(
    '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Landroid/net/Uri;Ljava/util/Set;Ljava/lang/String;)I',
  )
  match(
    action: Text,
    type: Text,
    scheme: Text,
    data: Uri | null,
    categories: JavaSet<string> | null,
  ): number {
    return matchFilter(this.terms, {
      action,
      type,
      scheme,
      data,
      categories: categories ? itemsOf(categories) : [],
    });
  }
}
