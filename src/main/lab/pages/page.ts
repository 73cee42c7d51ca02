/** The frame and the parts that every report shares. A report runs no script and loads nothing from a network. */
import { markup, type Markup } from './markup';
import { STYLE } from './style';

const OUTCOMES: Record<string, string> = {
  'not-installed': 'not installed',
  anr: 'not responding',
  unsupported: 'gap in the lab',
};

/** `pictures` says whether they are inside the page or in files beside it. */
export function pageStart(title: string, summary: string, pictures: 'inside' | 'beside'): Markup {
  // Loaded here, as a plain run has no use for it.
  const { createHash } = process.getBuiltinModule('node:crypto');
  const policy = [
    "default-src 'none'",
    `style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`,
    `img-src ${pictures === 'inside' ? 'data:' : "'self' file:"}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><style>${{ source: STYLE }}</style></head>
<body><header><p class="brand">Dreamlab</p><h1>${title}</h1><p class="muted">${summary}</p></header>
`;
}

export const PAGE_END = markup`</body></html>\n`;

export const outcomeBadge = (outcome: string) =>
  markup`<span class="badge ${outcome}">${OUTCOMES[outcome] ?? outcome}</span>`;

export const stackDetails = (stack: string | null, isOpen = false) =>
  !!stack &&
  markup`<details${isOpen && ' open'}><summary>Stack</summary><pre>${stack}</pre></details>`;

export interface DeviceCard {
  device: string;
  detail: string;
  outcome: string;
  /** The last frame's address. */
  picture: string | null;
  error: string | null;
  hint?: string | null;
  stack?: string | null;
}

export function deviceCards(cards: DeviceCard[]): Markup {
  const card = ({ device, detail, outcome, picture, error, hint, stack }: DeviceCard) =>
    markup`<figure class="card">
<div class="stage">${picture ? markup`<img loading="lazy" alt="The last frame" src="${picture}">` : 'No picture'}</div>
<figcaption><p class="title"><strong>${device}</strong>${outcomeBadge(outcome)}</p><p class="muted">${detail}</p>
${error && markup`<p>${error}</p>`}${hint && markup`<p class="cause">${hint}</p>`}${stackDetails(stack ?? null)}</figcaption></figure>\n`;
  return markup`<div class="cards">${cards.map(card)}</div>\n`;
}
