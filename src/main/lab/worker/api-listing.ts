import { allPlatformClasses } from '@vm/classes/registry';
import type { ApiListing } from './messages';

const byText =
  <T>(key: (item: T) => string) =>
  (first: T, second: T) =>
    key(first) < key(second) ? -1 : 1;

/** The SDK's classes and members that the platform declares. A field's signature is `name:type`. */
export function listApi(): ApiListing {
  const classes = allPlatformClasses()
    .filter(({ options }) => !options.hidden)
    .map((type) => ({
      name: type.name,
      since: type.since,
      members: [...type.methods.values(), ...type.fields]
        .filter(({ options }) => !options.hidden)
        .map((member) => ({
          signature:
            'signature' in member ? member.signature : `${member.name}:${member.descriptor}`,
          since: Math.max(member.since, type.since),
          inert: member.options.inert ?? false,
        }))
        .sort(byText(({ signature }) => signature)),
    }));
  return { classes: classes.sort(byText(({ name }) => name)) };
}
