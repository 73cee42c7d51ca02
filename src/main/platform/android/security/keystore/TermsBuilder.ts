import { JavaObject } from '@vm';
import type { Authorizations, KeyRequest } from '@java/security/device-store/terms';
import type { Demands } from './AuthorizedTerms';

export const namesOf = (names: string[] | null) => (names ? Array.from(names) : undefined);

/** What the builders of a spec and of a protection gather. Their setters differ in what they return. */
export abstract class TermsBuilder extends JavaObject {
  private authorizations: Authorizations = { purposes: 0 };
  private parts: Partial<KeyRequest> = {};
  protected demands: Demands = {};

  protected get request(): KeyRequest {
    return { alias: '', ...this.parts, authorizations: this.authorizations };
  }

  protected allow(more: Partial<Authorizations>): this {
    this.authorizations = { ...this.authorizations, ...more };
    return this;
  }

  protected demand(more: Demands): this {
    this.demands = { ...this.demands, ...more };
    return this;
  }

  protected describe(more: Partial<KeyRequest>): this {
    this.parts = { ...this.parts, ...more };
    return this;
  }
}
