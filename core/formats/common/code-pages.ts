/** The upper halves of the DOS code pages that old Shapefiles use and `TextDecoder` lacks. */
const DOS_PAGES = new Map([
  [
    '437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  ],
  [
    '850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  ],
  [
    '852',
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0',
  ],
  [
    '737',
    'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρσςτυφχψ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ωάέήϊίόύϋώΆΈΉΊΌΎΏ±≥≤ΪΫ÷≈°∙·√ⁿ²■\u00a0',
  ],
]);

const NUMBERED_PAGES = new Map([
  ['866', 'ibm866'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['10000', 'macintosh'],
  ['20866', 'koi8-r'],
  ['20932', 'euc-jp'],
  ['21866', 'koi8-u'],
  ['51932', 'euc-jp'],
  ['54936', 'gb18030'],
  ['65001', 'utf-8'],
]);

/** Throws a TypeError on bytes that its encoding does not have. */
export type Decoder = (bytes: Uint8Array) => string;

function pageNumber(encoding: string): string | undefined {
  return /^(?:cp|ibm|oem|ansi|windows)?[-_ ]?(\d{3,6})$/.exec(encoding)?.[1];
}

/** The WHATWG label for the ways in which Windows, Python and ESRI spell an encoding. */
export function encodingLabel(encoding: string): string {
  const name = encoding.trim().toLowerCase();
  const iso = /^(?:iso)?[-_ ]?8859[-_ ]?(\d+)$/.exec(name);
  if (iso) return `iso-8859-${iso[1]}`;
  const page = pageNumber(name);
  // Windows numbers the parts of ISO 8859 from 28591.
  const part = Number(page) - 28_590;
  if (part >= 1 && part <= 16) return `iso-8859-${part}`;
  if (page) return NUMBERED_PAGES.get(page) ?? (DOS_PAGES.has(page) ? `cp${page}` : `windows-${page}`);
  return name
    .replace(/^latin[-_ ]/, 'latin')
    .replace(/^mac[-_ ]?roman$/, 'macintosh')
    .replace(/^utf[-_ ]?(8|16|32)[-_ ]?(le|be|)(sig)?$/, 'utf-$1$2');
}

function fromCodePoints(count: number, codePointAt: (index: number) => number): string {
  let text = '';
  for (let start = 0; start < count; start += 4096) {
    const run = Array.from({ length: Math.min(4096, count - start) }, (_, i) => codePointAt(start + i));
    text += String.fromCodePoint(...run);
  }
  return text;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  if (bytes.length % 4 !== 0) throw new TypeError('Not UTF-32');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return fromCodePoints(bytes.length / 4, (i) => {
    const codePoint = view.getUint32(4 * i, littleEndian);
    if (codePoint > 0x10ffff) throw new TypeError('Not UTF-32');
    return codePoint;
  });
}

/** Undefined for an encoding that is not known. */
export function decoderFor(encoding: string): Decoder | undefined {
  const label = encodingLabel(encoding);
  if (/^utf-32(le|be)?$/.test(label)) return (bytes) => decodeUtf32(bytes, label !== 'utf-32be');
  const upper = DOS_PAGES.get(pageNumber(label) ?? '');
  if (upper) {
    return (bytes) =>
      fromCodePoints(bytes.length, (i) => (bytes[i] < 128 ? bytes[i] : upper.charCodeAt(bytes[i] - 128)));
  }
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    return undefined;
  }
  if (decoder.encoding !== 'windows-1252') return (bytes) => decoder.decode(bytes);
  // Unless it streams, Node reads this page as Latin-1 and loses the euro sign and the curly quotes.
  return (bytes) => decoder.decode(bytes, { stream: true });
}
