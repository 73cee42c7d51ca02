const LONGEST_DOWNLOAD = 60_000;

/** Offers a file to the user, with the local time in its name. */
export function saveFile(stem: string, extension: string, content: Blob): void {
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  const stamp = local.toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  const href = URL.createObjectURL(content);
  const download = `${stem}-${stamp}.${extension}`;
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), LONGEST_DOWNLOAD);
}
