/**
 * The page's security policy refuses `<style>` elements, which xterm.js writes. This gives it a
 * document whose style elements are inert, with their text mirrored in constructed style sheets.
 */
export function styledDocument(): { document: Document; dispose(): void } {
  const mirrors = new Map<CSSStyleSheet, MutationObserver>();

  function createElement(name: string): HTMLElement {
    if (name !== 'style') return document.createElement(name);
    const element = document.createElement('template');
    const sheet = new CSSStyleSheet();
    const observer = new MutationObserver(() => sheet.replaceSync(element.textContent));
    observer.observe(element, { childList: true });
    mirrors.set(sheet, observer);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return element;
  }

  return {
    document: new Proxy(document, {
      get(target, key) {
        const member: unknown = key === 'createElement' ? createElement : Reflect.get(target, key);
        return typeof member === 'function' ? (member.bind(target) as unknown) : member;
      },
    }),
    dispose() {
      for (const observer of mirrors.values()) observer.disconnect();
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
        (each) => !mirrors.has(each),
      );
    },
  };
}
