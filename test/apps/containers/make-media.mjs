/** Makes this app's assets with ffmpeg: `node test/apps/containers/make-media.mjs`. */
import { execFileSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('assets', import.meta.url)));
const KEY = '00112233445566778899aabbccddeeff';
const KEY_ID = '0123456789abcdef0123456789abcdef';
const ffmpeg = (line) =>
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...line.split(' ').toSpliced(-1, 0, '-bitexact')]);

// Half a second each of red, lime and blue, with a key frame as each begins.
const colours = ['red', 'lime', 'blue'].map((name) => `color=${name}:64x48:10:0.5[${name}]`);
ffmpeg(
  `-f lavfi -i ${colours.join(';')};[red][lime][blue]concat=3 -f lavfi -i sine=440:r=16000:d=1.5 ` +
    '-c:v libx264 -profile:v baseline -g 5 -bsf:v filter_units=remove_types=6 -c:a aac -b:a 12k ' +
    '-metadata title=Colours -metadata artist=Lab -metadata composer=Sine clip.mp4',
);
const FRAGMENTS = '-movflags frag_keyframe+empty_moov+default_base_moof';
ffmpeg(`-i clip.mp4 -c copy ${FRAGMENTS} fragmented.mp4`);
ffmpeg(
  `-i clip.mp4 -c copy -encryption_scheme cenc-aes-ctr -encryption_key ${KEY} -encryption_kid ${KEY_ID} encrypted.mp4`,
);
ffmpeg('-f lavfi -i color=red:32x32[a];color=blue:32x32[b];[a][b]hstack -frames:v 1 halves.png');
ffmpeg(
  '-f lavfi -i sine=440:r=8000:d=0.5 -i halves.png -map 0 -map 1 -c:v copy -b:a 8k -metadata title=Tone ' +
    '-metadata album=Tests -metadata date=2013 -metadata track=3 -metadata composer=Sine song.mp3',
);

// ffmpeg writes no pssh box and encrypts no fragments, so DASH's kind of file is made here.
const hex = (text) => Buffer.from(text, 'hex');
const word = (value) => hex(value.toString(16).padStart(8, '0'));
function box(type, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([word(body.length + 8), Buffer.from(type), body]);
}
function children(bytes) {
  const boxes = [];
  for (let at = 0; at < bytes.length; at += boxes.at(-1).body.length + 8)
    boxes.push({
      type: bytes.toString('latin1', at + 4, at + 8),
      body: bytes.subarray(at + 8, at + bytes.readUInt32BE(at)),
    });
  return boxes;
}
function protect({ type, body }) {
  if (['trak', 'mdia', 'minf', 'stbl'].includes(type))
    return box(type, ...children(body).map(protect));
  if (type !== 'stsd') return box(type, body);
  const scheme = [box('frma', 'mp4a'), box('schm', word(0), 'cenc', word(0x10000))];
  const keys = box('schi', box('tenc', word(0), word(0x108), hex(KEY_ID)));
  return box(
    type,
    body.subarray(0, 8),
    box('enca', body.subarray(16), box('sinf', ...scheme, keys)),
  );
}
const HEADERS = [
  box(
    'pssh',
    word(1 << 24),
    hex('1077efecc0b24d02ace33c1e52e2fb4b'),
    word(1),
    hex(KEY_ID),
    word(0),
  ),
  box('pssh', word(0), hex('edef8ba979d64acea3c827dcd51d21ed'), word(5), 'other'),
];

ffmpeg(`-i clip.mp4 -vn -c copy -frag_duration 600000 ${FRAGMENTS}+skip_trailer dash.mp4`);
let counter = 0;
const output = children(readFileSync('dash.mp4')).map(({ type, body }, index, all) => {
  if (type === 'moov') return box(type, ...children(body).map(protect), ...HEADERS);
  if (type !== 'moof') return box(type, body);
  const [header, traf] = children(body);
  const run = children(traf.body).find((each) => each.type === 'trun').body;
  const count = run.readUInt32BE(4);
  const rowSize = (run.length - 12) / count;
  const ivs = [];
  for (let row = 1, at = 0; row <= count; row++) {
    // With no flags for each sample, a row ends with its size.
    const sample = all[index + 1].body.subarray(at, (at += run.readUInt32BE(8 + row * rowSize)));
    ivs.push(Buffer.concat([word(7), word(++counter)]));
    const iv = Buffer.concat([ivs.at(-1)], 16);
    sample.set(createCipheriv('aes-128-ctr', hex(KEY), iv).update(sample));
  }
  const senc = box('senc', word(0), word(count), ...ivs);
  run.writeUInt32BE(run.readUInt32BE(8) + senc.length, 8);
  return box(type, box('mfhd', header.body), box('traf', traf.body, senc));
});
writeFileSync('dash.mp4', Buffer.concat(output));
