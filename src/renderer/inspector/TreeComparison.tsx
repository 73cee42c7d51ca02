import { ArrowDown } from 'lucide-react';
import { useMemo } from 'react';
import { treeDifference } from '@shared/inspection/tree-difference';
import type { DeviceState } from '@shared/lab-protocol';
import { fullName } from '../device/traits';
import { PairSide, useDevices, usePair, type Pair } from '../screen-comparison/DevicePair';
import { Fitted, ScreenPicture } from '../screen-comparison/ScreenPicture';
import { pixelsOf } from '../screen-comparison/sizes';
import { PickButton } from './PickButton';
import { useInspection } from './use-inspection';
import { useViews } from './use-views';
import { ViewOverlay } from './ViewOverlay';
import { ViewProperties } from './ViewProperties';
import { ViewTree } from './ViewTree';

function summary(count: number): string {
  if (count === 0) return 'The apps’ views agree, but for size and theme.';
  return count === 1 ? '1 view differs.' : `${count} views differ.`;
}

function PairedTrees({ devices, pair }: { devices: DeviceState[]; pair: Pair }) {
  const [first, second] = [useViews(pair[0]), useViews(pair[1])];
  const isRead = first.length > 0 && second.length > 0;
  const difference = useMemo(
    () => (isRead ? treeDifference(first, second) : null),
    [isRead, first, second],
  );
  const trees = [first, second].map((rows, side) => ({ device: pair[side].id, rows }));
  const inspection = useInspection(trees, difference?.counterparts);
  const { sides } = inspection;

  // A pair is visited once, on the first side, and a branch that one device lacks at its top.
  const stops = sides.flatMap((side, index) =>
    side.rows
      .filter((row) => {
        const mark = difference?.marks.get(row);
        if (mark !== 'only') return mark && index === 0;
        return !row.parent || difference?.marks.get(row.parent) !== 'only';
      })
      .map((row) => ({ side, row })),
  );
  const next = stops.at(
    (stops.findIndex(({ side, row }) => side.chosen === row) + 1) % stops.length,
  );

  return (
    <div className="tree-comparison">
      <div className="comparison-tools">
        <PickButton inspection={inspection} />
        <button className="quiet" disabled={!next} onClick={() => next?.side.choose(next.row)}>
          <ArrowDown /> Next difference
        </button>
        <span className="muted">{difference && summary(difference.count)}</span>
      </div>
      <div className="tree-sides">
        {pair.map((device, side) => (
          <div key={side} className="tree-side">
            <header>
              <PairSide devices={devices} pair={pair} side={side} />
            </header>
            <Fitted shape={pixelsOf(device)}>
              <ScreenPicture device={device} />
              <ViewOverlay device={device} />
            </Fitted>
            <ViewTree
              label={`Views of ${fullName(device, devices)}`}
              side={sides[side]}
              marks={difference?.marks}
            />
          </div>
        ))}
      </div>
      <ViewProperties views={pair.map((device, side) => ({ device, row: sides[side].chosen }))} />
    </div>
  );
}

/** The view trees of two of some devices on the stage, with what differs marked. */
export function TreeComparison({ devices: ids }: { devices: number[] }) {
  const devices = useDevices(ids);
  const pair = usePair(devices);
  if (!pair) return <p className="panel-note">Comparing views takes two devices.</p>;
  return <PairedTrees devices={devices} pair={pair} />;
}
