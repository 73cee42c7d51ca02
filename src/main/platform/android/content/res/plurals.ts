import type { Qualifiers } from '@apk/resources/qualifiers';
import type { Bag } from '@apk/resources/TypeVariant';
import type { ResourceValue } from '@apk/resources/values';

const KEYS: Record<Intl.LDMLPluralRule, number> = {
  other: 0x01000004,
  zero: 0x01000005,
  one: 0x01000006,
  two: 0x01000007,
  few: 0x01000008,
  many: 0x01000009,
};

const rulesByLocale = new Map<string, Intl.PluralRules | null>();

export function pluralCategory(
  { language, region }: Qualifiers,
  quantity: number,
): Intl.LDMLPluralRule {
  const tag = /^([A-Z]{2}|\d{3})$/.test(region) ? `${language}-${region}` : language;
  if (!rulesByLocale.has(tag)) {
    // For a language that it does not know, Intl would use the host's.
    const known =
      /^[a-z]{2,3}$/.test(language) && Intl.PluralRules.supportedLocalesOf(tag).length > 0;
    rulesByLocale.set(tag, known ? new Intl.PluralRules(tag) : null);
  }
  return rulesByLocale.get(tag)?.select(quantity) ?? 'other';
}

export function pluralItem(
  { items }: Bag,
  category: Intl.LDMLPluralRule,
): ResourceValue | undefined {
  const withKey = (wanted: number) => items.find(({ key }) => key === wanted)?.value;
  return withKey(KEYS[category]) ?? withKey(KEYS.other);
}
