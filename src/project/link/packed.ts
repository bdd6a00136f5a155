/** The value of a `#share=` link: `VERSION.DATA.CHECKSUM`. See docs/formats.md. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { textChecksum } from '../crc32.ts';
import { checkSize, MAX_PROJECT_BYTES } from '../limits.ts';
import { orRefuse, ProjectError } from '../project-error.ts';
import type { Project } from '../project.ts';
import { importProject, toJson, type Imported } from '../schema.ts';
import { DICTIONARY_1 } from './dictionary.ts';

const VERSION = 1;
const CHECKSUM_LENGTH = 8;
const BEST_DEFLATE_RATIO = 1032;

export const CUT_LINK = 'This link is cut short. Copy the whole of it, or ask for it again.';
export const DAMAGED_LINK = 'This link is damaged or cut short. Copy the whole of it, or ask for it again.';

export function packProject(project: Project): string {
  const json = strToU8(JSON.stringify(toJson(project)));
  checkSize('This project', json.length);
  const data = toBase64Url(deflateSync(json, { level: 9, dictionary: DICTIONARY_1 }));
  return `${VERSION}.${data}.${textChecksum(data)}`;
}

export function unpackProject(packed: string): Imported {
  // Mail programs break long lines, and take a sentence's last mark for part of the address.
  const [version, data, rest = ''] = packed.replace(/\s|%(?:20|0A|0D)/gi, '').split('.', 3);
  const checksum = rest.slice(0, CHECKSUM_LENGTH);
  if (/^\d{1,3}$/.test(version) && Number(version) > VERSION) {
    throw new ProjectError('This link was made by a newer Spelter. Update this page, then open it again.');
  }
  if (checksum.length < CHECKSUM_LENGTH) throw new ProjectError(CUT_LINK);
  if (version !== String(VERSION) || checksum !== textChecksum(data)) throw new ProjectError(DAMAGED_LINK);

  return orRefuse(DAMAGED_LINK, () => {
    const compressed = fromBase64Url(data);
    // Inflating stops when this buffer is full, so a bomb costs no more than the largest project.
    const out = new Uint8Array(Math.min(MAX_PROJECT_BYTES, compressed.length * BEST_DEFLATE_RATIO) + 1);
    const json = inflateSync(compressed, { out, dictionary: DICTIONARY_1 });
    checkSize('This link', json.length);
    return importProject(JSON.parse(strFromU8(json)), 'This link');
  });
}

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}
