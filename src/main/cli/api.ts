import type { ApiListing } from '../lab/worker/messages';
import { askWorker } from '../lab/worker/spawn';

export async function apiCommand({ json }: { json?: boolean }): Promise<void> {
  const listing = await askWorker<ApiListing>({ kind: 'api' });
  if (json) return console.log(JSON.stringify(listing));
  const lines = listing.classes.flatMap(({ name, since, members }) => [
    `${name} (API ${since})`,
    ...members.map(
      (member) =>
        `  ${member.signature}${member.since > since ? ` (API ${member.since})` : ''}${member.inert ? ' inert' : ''}`,
    ),
  ]);
  const count = lines.length - listing.classes.length;
  console.log([...lines, `${listing.classes.length} classes, ${count} members`].join('\n'));
}
