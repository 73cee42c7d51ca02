import { useState, type ReactNode } from 'react';
import type { AppCheck, DeviceVerdict, NewerCall } from '@shared/check-report';

const MOST_SHOWN = 200;
const GUARDS = {
  test: 'Guarded by a test',
  callers: 'Guarded by callers',
  callback: 'In a newer callback',
};

interface ListProps<Item> {
  title: string;
  items: Item[];
  textOf(item: Item): string;
  children(item: Item): ReactNode;
}

/** A list that may run to thousands, folded away and with a filter. */
function FoldedList<Item>({ title, items, textOf, children }: ListProps<Item>) {
  const [filter, setFilter] = useState('');
  const matches = items.filter((item) => textOf(item).toLowerCase().includes(filter.toLowerCase()));
  return (
    <details>
      <summary>{title}</summary>
      {items.length > 10 && (
        <input
          type="search"
          placeholder="Filter"
          aria-label="Filter"
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
        />
      )}
      <ul>
        {matches.slice(0, MOST_SHOWN).map((item) => (
          <li key={textOf(item)}>{children(item)}</li>
        ))}
      </ul>
      {matches.length > MOST_SHOWN && (
        <p className="muted">And {matches.length - MOST_SHOWN} more. Filter to see them.</p>
      )}
    </details>
  );
}

function Call({ call: { member, since, caller, guard } }: { call: NewerCall }) {
  return (
    <div className="check-call">
      <span>API {since}</span>
      <span>
        <code>{member}</code>
        <code className="muted">in {caller}</code>
      </span>
      <span className={guard ? 'check-good' : 'check-refused'}>
        {guard ? GUARDS[guard] : 'Not guarded'}
      </span>
    </div>
  );
}

function Verdict({ app, verdict }: { app: AppCheck; verdict: DeviceVerdict }) {
  const { device, install, visibleOnPlay, reasons, compatibility } = verdict;
  return (
    <section aria-label="Reasons">
      <h3>
        {app.label} on {device}
      </h3>
      <p>
        {install === 'ok' ? 'It installs' : <code>{install}</code>}
        {visibleOnPlay ? ', and Play offers it.' : '. Play does not offer it.'}
      </p>
      <ul className="check-reasons">
        {reasons.map((reason) => (
          <li key={reason}>{reason}.</li>
        ))}
      </ul>
      {compatibility.length > 0 && (
        <FoldedList
          title={`Changes that its target exempts it from: ${compatibility.length}`}
          items={compatibility}
          textOf={({ name, description }) => `${name} ${description}`}
        >
          {({ description }) => description}
        </FoldedList>
      )}
    </section>
  );
}

export function AppFindings({ app, verdict }: { app: AppCheck; verdict?: DeviceVerdict }) {
  const { newerCalls, unsupported, features, permissions, nativeAbis, codeError } = app;
  const unguarded = newerCalls.filter(({ guarded }) => !guarded).length;
  const needs = [
    ...features.map(
      ({ name, required, impliedBy }) =>
        `${name}${required ? '' : ', optional'}${impliedBy ? `, implied by ${impliedBy}` : ''}`,
    ),
    ...permissions,
  ];
  return (
    <>
      {verdict && <Verdict app={app} verdict={verdict} />}
      <section aria-label="Findings">
        <h3>{app.package}</h3>
        {nativeAbis.length > 0 && (
          <p>It has native libraries ({nativeAbis.join(', ')}), which Dreamlab does not run.</p>
        )}
        <FoldedList
          title={`Features and permissions: ${needs.length}`}
          items={needs}
          textOf={String}
        >
          {(need) => <code>{need}</code>}
        </FoldedList>
        {codeError ? (
          <p>Its code was not checked: {codeError}</p>
        ) : (
          <>
            <FoldedList
              title={`Calls newer than API ${app.minSdk}: ${newerCalls.length}, of which ${unguarded} not guarded`}
              items={newerCalls}
              textOf={({ member, caller }) => `${member} ${caller}`}
            >
              {(call) => <Call call={call} />}
            </FoldedList>
            <FoldedList
              title={`Classes and members that Dreamlab lacks: ${unsupported.length}`}
              items={unsupported}
              textOf={String}
            >
              {(name) => <code>{name}</code>}
            </FoldedList>
            {!app.sdk && unsupported.length > 0 && (
              <p className="muted">
                Their levels are not known. Set ANDROID_HOME to an SDK to check them too.
              </p>
            )}
          </>
        )}
      </section>
    </>
  );
}
