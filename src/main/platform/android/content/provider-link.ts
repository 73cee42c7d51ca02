/** How a resolver reaches providers, which the system hosts. */
import type { Steps } from '@vm';
import type { Uri } from '../net/Uri';
import type { ContentProvider } from './ContentProvider';
import { serviceSlot } from './service-slot';

export interface ProviderLink {
  /** The provider, where it lives in the caller's own process. */
  readonly local: ContentProvider | null;
  /** Whether calls run in another process, so that what they carry must be copied. */
  readonly remote: boolean;
  /** Throws `SecurityException` unless the caller may do this. */
  check(uri: Uri, use: 'read' | 'write'): void;
  /** Runs a job where the provider lives. It throws `DeadObjectException` if that process ends. */
  run<T>(job: (provider: ContentProvider) => Steps<T>): Steps<T>;
}

export interface ProviderService {
  /** Null for an unknown authority. Unless `unchecked`, it throws if the caller has no access at all. */
  link(authority: string | null, unchecked?: boolean): ProviderLink | null;
  /** The package on whose behalf this thread runs. */
  callingPackage(): string | null;
  /** The contents of an `android.resource` URI. */
  resourceBytes(uri: Uri): Int8Array | null;
}

export const providerService = serviceSlot<ProviderService>('content');
