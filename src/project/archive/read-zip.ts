import { unzipSync, type UnzipFileInfo } from 'fflate';
import type { SourceFile } from '../../compiler/source.ts';
import { crc32 } from '../crc32.ts';
import { decodeText } from '../decode-text.ts';
import { safeFileName } from '../file-names.ts';
import { checkSize, MAX_ENTRIES, MAX_ZIP_BYTES } from '../limits.ts';
import { orRefuse, ProjectError } from '../project-error.ts';
import type { Imported } from '../schema.ts';
import { FolderIntake, importFolder } from './folder.ts';

const SUBJECT = 'This zip';
const DAMAGED = 'This zip cannot be read. It is damaged, cut short, or locked with a password.';
const LOCAL_HEADER = [0x50, 0x4b, 0x03, 0x04];
const DIRECTORY_HEADER = 0x02014b50;
const CHECKSUM_OFFSET = 16;
/** The upper half of code page 850, in which Windows writes names in western Europe. */
const DOS_CHARACTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

export function isZip(name: string, bytes: Uint8Array): boolean {
  return /\.zip$/i.test(name) || LOCAL_HEADER.every((byte, index) => bytes[index] === byte);
}

/** Reads our own zips, the official playground's, and any zipped folder of models. `name` is the project's, if unsaid. */
export function readZip(bytes: Uint8Array, name: string): Imported {
  checkSize(SUBJECT, bytes.length, MAX_ZIP_BYTES);
  const { entries, skipped } = orRefuse(DAMAGED, () => unpack(bytes));
  return importFolder(withoutCommonFolder(entries), skipped, name, SUBJECT);
}

function unpack(bytes: Uint8Array): { entries: SourceFile[]; skipped: string[] } {
  const intake = new FolderIntake(SUBJECT);
  // No entry is unpacked beyond the size that it declares; one that lies then fails its checksum.
  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean =>
    intake.admits(name, Math.max(size, originalSize));
  const unpacked = Object.entries(unzipSync(bytes, { filter, filenameDecoder: decodeName }));
  const checksums = declaredChecksums(bytes);
  if (unpacked.some(([, content]) => !checksums.has(crc32(content)))) throw new ProjectError(DAMAGED);
  return {
    entries: unpacked.map(([name, content]) => ({ name: safeFileName(name), text: decodeText(content) })),
    skipped: intake.skipped,
  };
}

/** For names that are not marked as UTF-8. macOS writes UTF-8 all the same. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => DOS_CHARACTERS[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

/** The checksums in the zip's directory. Without them, a flipped bit would pass as a different model. */
function declaredChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const checksums = new Set<number>();
  for (let at = bytes.length - CHECKSUM_OFFSET - 4; at >= 0 && checksums.size <= MAX_ENTRIES; at--) {
    if (view.getUint32(at, true) === DIRECTORY_HEADER) checksums.add(view.getUint32(at + CHECKSUM_OFFSET, true));
  }
  return checksums;
}

/** Zipping a folder puts its name before every file's. */
function withoutCommonFolder(files: SourceFile[]): SourceFile[] {
  const folder = /^[^/]+\//.exec(files[0]?.name ?? '')?.[0];
  if (!folder || !files.every(({ name }) => name.startsWith(folder))) return files;
  return withoutCommonFolder(files.map((file) => ({ ...file, name: file.name.slice(folder.length) })));
}
