/**
 * The page's security policy refuses `<style>` elements, which xterm.js makes as it opens. Those
 * that `open` makes are inert, with their text mirrored in constructed style sheets. Gives a way to
 * remove the sheets.
 */
export function withConstructedStyles(open: () => void): () => void {
  const mirrors = new Map<CSSStyleSheet, MutationObserver>();
  const create = document.createElement.bind(document);

  function createElement(name: string): HTMLElement {
    if (name !== 'style') return create(name);
    const element = create('template');
    const sheet = new CSSStyleSheet();
    const observer = new MutationObserver(() => sheet.replaceSync(element.textContent));
    observer.observe(element, { childList: true });
    mirrors.set(sheet, observer);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return element;
  }

  // Its `documentOverride` option does not reach the scroll bar's styles.
  Object.assign(document, { createElement });
  try {
    open();
  } finally {
    Reflect.deleteProperty(document, 'createElement');
  }
  return () => {
    for (const observer of mirrors.values()) observer.disconnect();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => !mirrors.has(each));
  };
}
