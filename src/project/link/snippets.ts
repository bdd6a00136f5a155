/** A link as text to paste into other documents. */

/** Some chat programs and learning platforms cut longer links. */
export const LONG_LINK = 2000;
/** Beyond this, some browsers refuse to open a link. */
export const UNUSABLE_LINK = 1_000_000;
/** The most bytes that a QR code holds. */
export const QR_CAPACITY = 2953;

export function markdownLink(title: string, url: string): string {
  const text = title.replace(/\s+/g, ' ').replace(/[\\[\]<>*_`&~|$]/g, '\\$&');
  return `[${text}](${url.replaceAll('(', '%28').replaceAll(')', '%29')})`;
}

export function iframeMarkup(title: string, url: string): string {
  const size = 'width="100%" height="480" style="border: 0"';
  return `<iframe src="${attribute(url)}" title="${attribute(title)}" ${size} loading="lazy" allow="clipboard-write"></iframe>`;
}

function attribute(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
