import './ui/theme.css';
import './ui/controls.css';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { followBench } from './lab/bench-store';
import { connect } from './lab/connection';
import { followPeripherals } from './peripherals/peripheral-store';
import { followGamepads } from './screen/gamepads';
import { followScreens } from './screen/screens';
import { followTheme } from './ui/settings';

followTheme();
followBench();
followPeripherals();
connect();
followScreens();
followGamepads();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
