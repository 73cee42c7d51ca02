import {
  Cpu,
  GitCompareArrows,
  LayoutGrid,
  ListTree,
  ListOrdered,
  Moon,
  MoonStar,
  ScrollText,
  Smartphone,
  Sun,
  Usb,
} from 'lucide-react';
import icon from '../../../resources/icon.svg';
import { ZoomControls } from '../bench/ZoomControls';
import { CheckButton } from '../check/CheckButton';
import { DifferenceCount } from '../compare/marks';
import { AddDeviceButton } from '../device/AddDevice';
import { OpenButton } from '../install/OpenButton';
import { RecordControls } from '../recording/RecordControls';
import { MirrorButton } from '../mirror/MirrorButton';
import { hasTab, useTab } from '../panel/use-tab';
import { RecordingsButton } from '../playback/Recordings';
import { useSession } from '../playback/session-store';
import { SessionHeader } from '../playback/SessionHeader';
import { IconButton } from '../ui/IconButton';
import { chooseTheme, useSettings, useTheme } from '../ui/settings';
import './toolbar.css';

const TABS = [
  { tab: 'apps', label: 'Apps', Icon: LayoutGrid },
  { tab: 'events', label: 'Events', Icon: ListOrdered },
  { tab: 'dreams', label: 'Dreams', Icon: MoonStar },
  { tab: 'peripherals', label: 'Peripherals', Icon: Usb },
  { tab: 'compare', label: 'Compare', Icon: GitCompareArrows },
  { tab: 'logcat', label: 'Logcat', Icon: ScrollText },
  { tab: 'processes', label: 'Processes', Icon: Cpu },
  { tab: 'views', label: 'Views', Icon: ListTree },
  { tab: 'device', label: 'Device', Icon: Smartphone },
] as const;

export function Toolbar() {
  const shown = useTab();
  const session = useSession();
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  return (
    <header className="toolbar">
      <h1>
        <img src={icon} alt="" />
        <span>Dreamlab</span>
      </h1>
      {session ? (
        <SessionHeader session={session} />
      ) : (
        <>
          <OpenButton />
          <AddDeviceButton />
          <CheckButton />
          <MirrorButton />
          <RecordControls />
          <RecordingsButton />
        </>
      )}
      <span className="spacer" />
      <ZoomControls />
      <IconButton
        icon={other === 'dark' ? Moon : Sun}
        label={`Use the ${other} theme`}
        onClick={() => chooseTheme(other)}
      />
      <div className="toolbar-group" role="group" aria-label="Panel">
        {TABS.filter(({ tab }) => hasTab(tab, session !== null)).map(({ tab, label, Icon }) => (
          <button
            key={tab}
            title={label}
            className="quiet"
            aria-pressed={tab === shown}
            onClick={() => useSettings.setState({ tab: tab === shown ? null : tab })}
          >
            <Icon /> {label}
            {tab === 'compare' && <DifferenceCount />}
          </button>
        ))}
      </div>
    </header>
  );
}
