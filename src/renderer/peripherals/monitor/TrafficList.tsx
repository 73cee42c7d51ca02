import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowLeft, ArrowRight, EqualNot, Plug, Radio, TriangleAlert } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type KeyboardEvent, type UIEvent } from 'react';
import type { TrafficEntry } from '@shared/peripherals/traffic';
import { deviceName } from '../../device/names';
import { useBench } from '../../lab/bench-store';
import { Modal } from '../../ui/Modal';
import { hexDump, shortHex } from '../bytes';
import { countOf } from '../labels';
import { peripheralOf } from '../peripheral-store';

const ROW_HEIGHT = 18;
const BYTES_IN_ROW = 24;
const BYTES_IN_DUMP = 1 << 16;
const STEPS: Record<string, number | undefined> = { ArrowUp: -1, ArrowDown: 1 };

const KINDS = {
  request: { Icon: ArrowRight, label: 'To the peripheral' },
  reply: { Icon: ArrowLeft, label: 'Reply' },
  event: { Icon: Radio, label: 'From the peripheral' },
  failure: { Icon: TriangleAlert, label: 'Failure' },
  link: { Icon: Plug, label: 'Link' },
  difference: { Icon: EqualNot, label: 'Difference' },
};

function sourceOf({ device }: TrafficEntry): string {
  if (device === null) return 'you';
  const found = useBench.getState().devices.find(({ id }) => id === device);
  return found ? deviceName(found) : 'removed';
}

const nameOf = ({ spec }: TrafficEntry) => peripheralOf(spec)?.name ?? spec;

function Details({ entry, onClose }: { entry: TrafficEntry; onClose(): void }) {
  const { kind, summary, data } = entry;
  return (
    <Modal
      title={`${KINDS[kind].label} · ${nameOf(entry)} · ${sourceOf(entry)}`}
      wide
      onClose={onClose}
    >
      <p>{summary}</p>
      {data && data.length > 0 && (
        <>
          <pre className="dump" tabIndex={0}>
            {hexDump(data.subarray(0, BYTES_IN_DUMP))}
          </pre>
          <p className="hint">
            {countOf(data.length, 'byte')}
            {data.length > BYTES_IN_DUMP && '. Save the traffic for those beyond 64 kB'}
          </p>
        </>
      )}
    </Modal>
  );
}

interface Props {
  entries: TrafficEntry[];
  namesPeripherals: boolean;
  isHeld: boolean;
  /** The user has turned to earlier entries, which new ones would push out of view. */
  onLeaveEnd(): void;
}

/** Renders only the rows in view, and follows the end unless it is held. */
export function TrafficList({ entries, namesPeripherals, isHeld, onLeaveEnd }: Props) {
  const viewport = useRef<HTMLDivElement>(null);
  const lastTop = useRef(0);
  const [marked, setMarked] = useState<TrafficEntry | null>(null);
  const [isOpen, setOpen] = useState(false);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised on its results
  const list = useVirtualizer({
    count: entries.length,
    getScrollElement: () => viewport.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 2,
  });

  useLayoutEffect(() => {
    if (!isHeld) viewport.current?.scrollTo({ top: entries.length * ROW_HEIGHT });
  }, [entries.length, isHeld]);

  const track = ({ currentTarget: { scrollTop, scrollHeight, clientHeight } }: UIEvent) => {
    if (scrollTop < lastTop.current && scrollHeight - scrollTop - clientHeight > ROW_HEIGHT)
      onLeaveEnd();
    lastTop.current = scrollTop;
  };
  const key = (event: KeyboardEvent) => {
    const step = STEPS[event.key];
    if (!step && event.key !== 'Enter') return;
    event.preventDefault();
    const from = marked ? entries.indexOf(marked) : -1;
    const index =
      from < 0 ? entries.length - 1 : Math.max(0, Math.min(entries.length - 1, from + (step ?? 0)));
    setMarked(entries[index]);
    if (!step) return setOpen(true);
    onLeaveEnd();
    list.scrollToIndex(index);
  };

  return (
    <>
      <div
        className="traffic-list"
        ref={viewport}
        role="log"
        aria-live="off"
        tabIndex={0}
        onScroll={track}
        onKeyDown={key}
      >
        <div style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, start }, place) => {
            const entry = entries[index];
            const { Icon, label } = KINDS[entry.kind];
            const open = () => {
              setMarked(entry);
              setOpen(true);
            };
            return (
              // Keyed by place, so that busy traffic changes text and makes no elements.
              <div
                key={place}
                className="traffic-entry"
                data-kind={entry.kind}
                aria-current={entry === marked}
                style={{ top: start }}
                onClick={open}
              >
                <time>{(entry.time / 1000).toFixed(3)}</time>
                <span className="traffic-source">{sourceOf(entry)}</span>
                <Icon aria-label={label} />
                {namesPeripherals && <span className="traffic-peripheral">{nameOf(entry)}</span>}
                <span className="traffic-summary" title={entry.summary}>
                  {entry.summary}
                </span>
                {entry.data && <code>{shortHex(entry.data, BYTES_IN_ROW)}</code>}
              </div>
            );
          })}
        </div>
      </div>
      {isOpen && marked && <Details entry={marked} onClose={() => setOpen(false)} />}
    </>
  );
}
