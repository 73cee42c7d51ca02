import { useLayoutEffect, useMemo, useRef } from 'react';
import type { SessionRecord } from '@shared/session/records';
import { describeStep } from '@shared/steps/describe';
import { formatTime } from './clock';
import './playback.css';
import { seek, useSession } from './session-store';
import { useRecords } from './use-records';

const MOST_SHOWN = 200;

type Listed = SessionRecord<'step' | 'lifecycle' | 'rule' | 'problem'>;

function wordsFor(record: Listed): { tone: string; text: string; detail?: string | null } {
  switch (record.type) {
    case 'step': {
      const { step, missed } = record;
      return { tone: missed ? 'warning' : 'step', text: describeStep(step), detail: missed };
    }
    case 'lifecycle': {
      const { component, event, kind } = record.lifecycle;
      const name = kind === 'process' ? component : component.split(/[./]/).at(-1);
      return { tone: 'plain', text: `${name} ${event}` };
    }
    case 'rule':
      return { tone: 'rule', text: record.rule.description };
    case 'problem': {
      const { kind, summary, hint } = record.problem;
      return kind === 'unsupported'
        ? { tone: 'gap', text: `A gap in Dreamlab: ${summary}`, detail: hint }
        : { tone: 'error', text: summary, detail: hint };
    }
  }
}

/** A device's steps, lifecycle, level rules and problems, up to the cursor. */
export function Events({ device }: { device: number }) {
  const start = useSession()?.start ?? 0;
  const steps = useRecords({ of: 'step', device, most: MOST_SHOWN });
  const lifecycle = useRecords({ of: 'lifecycle', device, most: MOST_SHOWN });
  const rules = useRecords({ of: 'rule', device, most: MOST_SHOWN });
  const problems = useRecords({ of: 'problem', device, most: MOST_SHOWN });
  const events = useMemo(
    () =>
      [...steps, ...lifecycle, ...rules, ...problems]
        .filter(({ time }) => time >= start)
        .sort((one, other) => one.time - other.time)
        .slice(-MOST_SHOWN),
    [steps, lifecycle, rules, problems, start],
  );
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [events]);
  if (events.length === 0)
    return (
      <p className="panel-note">
        Steps and lifecycle callbacks show here as the cursor passes them.
      </p>
    );
  return (
    <ul className="events" ref={list}>
      {events.map((record, index) => {
        const { tone, text, detail } = wordsFor(record);
        return (
          <li key={index} data-tone={tone}>
            <button onClick={() => seek(record.time)}>
              <time>{formatTime(record.time)}</time>
              <span>
                {text}
                {detail && <small>{detail}</small>}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
