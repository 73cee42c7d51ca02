/** A profile as the editor's fields hold it. The lab decides whether it is valid. */
import type { DeviceProfile } from '@shared/device-protocol';
import type { ProfileFile } from '@shared/profiles/protocol';

const NUMBERS = ['width', 'height', 'dpi', 'level', 'fontScale', 'density'] as const;
const TEXTS = ['name', 'locale', 'orientation'] as const;

export type DraftField = (typeof NUMBERS | typeof TEXTS)[number];

export type Draft = Record<DraftField, string> & {
  form: DeviceProfile['form'];
  /** One to a line. Null leaves them to the form. */
  features: string | null;
};

export function draftOf(profile: ProfileFile): Draft {
  const fields = [...NUMBERS, ...TEXTS].map((field) => [field, String(profile[field] ?? '')]);
  return {
    ...(Object.fromEntries(fields) as Record<DraftField, string>),
    form: profile.form,
    features: profile.features?.join('\n') ?? null,
  };
}

export const featuresIn = (text: string): string[] => [
  ...new Set(text.split(/[\s,]+/).filter(Boolean)),
];

export function profileFrom(draft: Draft): unknown {
  const filled = <Field extends DraftField>(fields: readonly Field[]) =>
    fields.filter((field) => draft[field].trim());
  return {
    form: draft.form,
    ...Object.fromEntries(filled(TEXTS).map((field) => [field, draft[field]])),
    ...Object.fromEntries(filled(NUMBERS).map((field) => [field, Number(draft[field])])),
    ...(draft.features !== null && { features: featuresIn(draft.features) }),
  };
}
