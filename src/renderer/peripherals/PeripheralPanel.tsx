import { useEffect } from 'react';
import { Inspector } from './inspector/Inspector';
import { PeripheralList } from './list/PeripheralList';
import { watchTraffic } from './monitor/traffic-store';
import { useInspected } from './peripheral-store';
import './peripherals.css';

export default function PeripheralPanel() {
  const inspected = useInspected();
  useEffect(() => watchTraffic(), []);
  return (
    <>
      <PeripheralList isHidden={inspected !== undefined} />
      {inspected && <Inspector key={inspected.spec} peripheral={inspected} />}
    </>
  );
}
