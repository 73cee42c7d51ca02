import type { DeviceState } from '@shared/lab-protocol';
import { deviceName } from '../device/names';
import { PickButton } from './PickButton';
import { useInspection } from './use-inspection';
import { useViews } from './use-views';
import { ViewProperties } from './ViewProperties';
import { ViewTree } from './ViewTree';

/** The panel of one device's views. */
export function ViewInspector({ device }: { device: DeviceState }) {
  const rows = useViews(device);
  const inspection = useInspection([{ device: device.id, rows }]);
  const [side] = inspection.sides;
  return (
    <div className="view-inspector">
      <div className="panel-row">
        <span className="muted spacer">{rows.length} views</span>
        <PickButton inspection={inspection} />
      </div>
      <ViewTree label={`Views of ${deviceName(device)}`} side={side} />
      <ViewProperties views={[{ device, row: side.chosen }]} />
    </div>
  );
}
