import { ChevronDown, ChevronRight } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent } from 'react';
import type { TreeDifference } from '@shared/inspection/tree-difference';
import { isSystems, type ViewRow } from '@shared/inspection/view-rows';
import { useIsRecorded } from '../playback/session-store';
import './inspector.css';
import type { Side } from './use-inspection';

const INDENT = 9;

interface Props {
  label: string;
  side: Side;
  marks?: TreeDifference['marks'];
}

function Label({ row: { view, window, parent } }: { row: ViewRow }) {
  if (!parent) return <strong>{window.title.replace(/^.*\//, '') || window.package}</strong>;
  const words = view.text || view.description;
  return (
    <>
      <span>{view.className.replace(/^.*[.$]/, '')}</span>
      {view.id && <code>#{view.id.replace(/^.*\//, '')}</code>}
      {words && <q>{words}</q>}
    </>
  );
}

/** The apps' windows come first, from the top one down. The system's are folded. */
export function ViewTree({ label, side, marks }: Props) {
  const { rows, chosen, hovered } = side;
  const id = useId();
  const tree = useRef<HTMLDivElement>(null);
  const isRecorded = useIsRecorded();
  const [folds, setFolds] = useState<ReadonlyMap<string, boolean>>(new Map());
  const holdsChosen = (row: ViewRow) => chosen?.key.startsWith(`${row.key}.`) ?? false;
  const isFolded = (row: ViewRow) =>
    !holdsChosen(row) && (folds.get(row.key) ?? (!row.parent && isSystems(row)));
  const fold = (row: ViewRow, folded: boolean) => {
    setFolds(new Map(folds).set(row.key, folded));
    side.choose(row);
  };
  const unfolded = (row: ViewRow): ViewRow[] => [
    row,
    ...(isFolded(row) ? [] : row.children.flatMap(unfolded)),
  ];
  const shown = rows
    .filter(({ parent }) => !parent)
    .reverse()
    .sort((a, b) => Number(isSystems(a)) - Number(isSystems(b)))
    .flatMap(unfolded);

  useEffect(() => {
    tree.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }, [chosen?.key]);

  function onKeyDown(event: KeyboardEvent): void {
    const index = chosen ? shown.indexOf(chosen) : -1;
    const moves: Record<string, ViewRow | null | undefined> = {
      ArrowDown: shown[index + 1],
      ArrowUp: shown[index - 1],
      ArrowLeft: chosen?.parent,
      ArrowRight: chosen?.children[0],
      Home: shown[0],
      End: shown.at(-1),
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const next = moves[event.key];
    if (chosen?.children.length && event.key === (isFolded(chosen) ? 'ArrowRight' : 'ArrowLeft'))
      fold(chosen, !isFolded(chosen));
    else if (next) side.choose(next);
  }

  if (rows.length === 0)
    return (
      <p className="view-tree panel-note">
        {isRecorded
          ? 'No views were recorded before this time. They are taken after each step.'
          : 'No views to show.'}
      </p>
    );
  return (
    <div
      ref={tree}
      className="view-tree"
      role="tree"
      aria-label={label}
      aria-activedescendant={chosen ? `${id}-${shown.indexOf(chosen)}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerLeave={() => side.hover(null)}
    >
      {shown.map((row, index) => {
        const mark = marks?.get(row);
        const Chevron = isFolded(row) ? ChevronRight : ChevronDown;
        const states = [
          row === hovered && 'hovered',
          !row.view.visible && 'unseen',
          mark && (mark === 'only' ? 'only' : 'changed'),
        ];
        return (
          <div
            key={row.key}
            id={`${id}-${index}`}
            role="treeitem"
            className={states.filter(Boolean).join(' ')}
            style={{ paddingLeft: 4 + row.depth * INDENT }}
            aria-level={row.depth + 1}
            aria-selected={row === chosen}
            aria-expanded={row.children.length > 0 ? !isFolded(row) : undefined}
            onPointerEnter={() => side.hover(row)}
            onClick={() => side.choose(row)}
          >
            <span className="fold" onClick={() => fold(row, !isFolded(row))}>
              {row.children.length > 0 && <Chevron />}
            </span>
            <Label row={row} />
            {mark && <small>{mark === 'only' ? 'only here' : mark.join(', ')}</small>}
          </div>
        );
      })}
    </div>
  );
}
