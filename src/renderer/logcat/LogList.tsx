import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useRef, type UIEvent } from 'react';
import type { NumberedLine } from './use-log';

const USUAL_ROW_HEIGHT = 38;

const clock = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  fractionalSecondDigits: 3,
});

/** A stack trace is many lines from one source at one time, which need one heading. */
function continues(line: NumberedLine, earlier: NumberedLine | undefined): boolean {
  const same = ['time', 'tid', 'priority', 'tag'] as const;
  return /^\s/.test(line.message) && same.every((field) => line[field] === earlier?.[field]);
}

/** Renders only the lines in view, and follows the end until the user scrolls up. */
export function LogList({ lines }: { lines: NumberedLine[] }) {
  const viewport = useRef<HTMLDivElement>(null);
  const position = useRef({ top: 0, isFollowing: true });
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised on its results
  const list = useVirtualizer({
    count: lines.length,
    getScrollElement: () => viewport.current,
    getItemKey: useCallback((index: number) => lines[index].number, [lines]),
    estimateSize: () => USUAL_ROW_HEIGHT,
    overscan: 8,
  });
  const height = list.getTotalSize();

  useLayoutEffect(() => {
    if (position.current.isFollowing) viewport.current?.scrollTo({ top: height });
  }, [height, lines]);

  const track = ({ currentTarget: { scrollTop, scrollHeight, clientHeight } }: UIEvent) => {
    const { top, isFollowing } = position.current;
    const isAtEnd = scrollHeight - scrollTop - clientHeight < 4;
    position.current = {
      top: scrollTop,
      isFollowing: isAtEnd || (isFollowing && scrollTop >= top),
    };
  };

  return (
    <div className="log" ref={viewport} onScroll={track} role="log" aria-live="off" tabIndex={0}>
      <div style={{ height }}>
        {list.getVirtualItems().map(({ key, index, start }) => {
          const { time, pid, priority, tag, message } = lines[index];
          return (
            <div
              key={key}
              ref={list.measureElement}
              data-index={index}
              className="log-line"
              data-priority={priority}
              style={{ top: start }}
            >
              <span
                className="log-source"
                hidden={continues(lines[index], lines[index - 1])}
                title={`Process ${pid}`}
              >
                <time>{clock.format(time)}</time> <b>{priority}</b> {tag}{' '}
              </span>
              <span className="log-message">{message.trimEnd()}</span>
            </div>
          );
        })}
      </div>
    </div>
  );
}
