/** The reports' style sheet, in the window's colours. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7fa; --raised: #fff; --sunken: #e9ebf0; --line: #d9dce4; --text: #1b1e27;
  --muted: #5b6172; --accent: #5642d0; --error: #c22b35; --warning: #925c00; --gap: #0b6c9c;
  --good: #1a7a46;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #17191f; --raised: #20232b; --sunken: #111318; --line: #333743; --text: #e6e8ee;
    --muted: #9ba1b2; --accent: #b0a4ff; --error: #ff858b; --warning: #f0b955; --gap: #6cc6f5;
    --good: #62cf93;
  }
}
* { box-sizing: border-box }
body {
  max-width: 1240px; margin: 0 auto; padding: 28px 24px 64px; background: var(--page);
  color: var(--text); font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere;
}
h1, h2, h3, p, figure, pre, ul { margin: 0 }
h1 { font-size: 24px; font-weight: 600 }
h2 { padding: 44px 0 10px; font-size: 17px; font-weight: 600 }
h3, strong { font-size: inherit; font-weight: 600 }
header { margin-bottom: 16px }
nav {
  position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 4px 20px;
  margin-bottom: -20px; padding: 10px 0; border-bottom: 1px solid var(--line); background: var(--page);
}
a { color: var(--accent); text-decoration: none }
a:hover { text-decoration: underline }
pre, code, td { font: 12px/1.5 ui-monospace, monospace }
pre { margin-top: 6px; padding: 10px; border-radius: 6px; background: var(--sunken); white-space: pre-wrap }
ul { padding-left: 18px }
summary { cursor: pointer }
.brand { color: var(--accent); font-size: 12px; font-weight: 600; letter-spacing: .06em; text-transform: uppercase }
.muted, th, time { color: var(--muted) }
time { font-variant-numeric: tabular-nums; white-space: nowrap }
.card, .panel { border: 1px solid var(--line); border-radius: 10px; background: var(--raised) }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(260px, 1fr)); gap: 16px }
.card { overflow: hidden }
.stage { display: flex; align-items: center; justify-content: center; height: 340px; padding: 14px; background: var(--sunken); color: var(--muted) }
img { max-width: 100%; max-height: 100%; border-radius: 4px; outline: 1px solid var(--line) }
.card figcaption, .panel { padding: 12px 14px }
.card figcaption > * + *, .panel > * + * { margin-top: 6px }
.panel { margin-bottom: 10px; scroll-margin-top: 52px }
.panel.first { border-left: 4px solid var(--accent) }
.title { display: flex; gap: 10px; align-items: baseline }
.title > :last-child { margin-left: auto }
.badge {
  flex: none; padding: 1px 9px; border-radius: 10px; color: var(--error); font-size: 12px; font-weight: 600;
  background: color-mix(in srgb, currentColor 12%, transparent);
}
.badge.ok { color: var(--good) } .badge.unsupported { color: var(--gap) } .badge.plain { color: var(--accent) }
.cause { color: var(--accent) }
.row { display: flex; flex-wrap: wrap; gap: 12px 20px; padding-top: 4px }
.shot { flex: none; min-width: 120px; max-width: 100%; font-size: 12px }
.shot img { display: block; margin: 4px 0 }
.shot p { width: 0; min-width: 100% }
.group { flex: 1 1 240px }
table { width: 100%; border-collapse: collapse }
th { font-size: 12px; font-weight: 500; text-align: left }
th, td { padding: 2px 14px 2px 0; vertical-align: top; white-space: nowrap }
td { border-top: 1px solid color-mix(in srgb, var(--line) 50%, transparent) }
td:first-child { color: var(--muted) }
td:last-child { width: 100%; white-space: pre-wrap }
.scroll { overflow: auto; max-height: 520px }
.error { color: var(--error) } .warning { color: var(--warning) }
@media print { nav { display: none } .scroll { max-height: none } .card, .shot { break-inside: avoid } }
`;
