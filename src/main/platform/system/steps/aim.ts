/** Tells what a person's touch or key is aimed at, in terms that hold on another device. */
import { characterOf } from '@android/view/keyboard-layout';
import {
  floatingRoot,
  focusedPlace,
  lineage,
  placeAt,
  type Axis,
  type Place,
  type Point,
} from '@shared/steps/places';
import { printOf } from '@shared/steps/print';
import type { Aim, Aimed, Focus } from '@shared/steps/protocol';
import { printOfRole } from '@shared/steps/step';
import type { System } from '../System';
import { KEY_CODES } from '../ui/NavigationBar';
import { language } from './Seeker';

function aimed(place: Place): Aimed {
  return { print: printOf(place, language()), bounds: place.view.bounds };
}

function dragged(place: Place, axis: Axis): Aimed {
  const scroller = lineage(place).find(({ traits }) => traits.scrolls?.[axis] ?? traits.list);
  // A slider takes a drag along it, and leaves the other kind to the list that it is in.
  const isOwn = place.traits.slides && (axis === 'x' || place.traits.own);
  if (isOwn || !scroller) return aimed(place);
  if (!scroller.traits.scrolls?.[axis]) return aimed(axis === 'x' ? place : scroller);
  const { print, bounds } = aimed(scroller);
  return { print: { ...print, scrolls: axis }, bounds };
}

export function aimAt({ screen }: System, roots: Place[], point: Point): Aim {
  const { left, top, right, bottom } = screen.whole;
  const aim: Aim = {
    screen: { left, top, right, bottom },
    density: screen.dpi / 160,
    tap: null,
    drag: { x: null, y: null },
    key: null,
  };
  const place = placeAt(roots, point);
  if (!place) {
    const outside = floatingRoot(roots) && { print: printOfRole('outside'), bounds: aim.screen };
    return { ...aim, tap: outside ?? null };
  }
  if (place.window.traits?.kind !== 'bar')
    return { ...aim, tap: aimed(place), drag: { x: dragged(place, 'x'), y: dragged(place, 'y') } };
  // The bars differ from level to level, so a key stands for its button, and a spot for the rest.
  const key = Object.entries(KEY_CODES).find(([name]) => name === place.view.description);
  const isFloating = floatingRoot(roots) !== undefined;
  return { ...aim, key: key ? { code: key[1], bounds: place.view.bounds, isFloating } : null };
}

export function focusOf(roots: Place[], keyCode = 0, metaState = 0): Focus {
  const character = String.fromCharCode(characterOf(keyCode, metaState));
  const place = focusedPlace(roots);
  return {
    field: place?.traits.editable ? printOf(place, language()) : null,
    isFloating: floatingRoot(roots) !== undefined,
    character: character >= ' ' ? character : null,
  };
}
