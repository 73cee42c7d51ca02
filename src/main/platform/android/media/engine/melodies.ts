const RATE = 16000;
const NOTE_FRAMES = RATE / 4;
const HEADER_SIZE = 44;

/** A WAV file of struck notes, which are semitones from concert A. */
export function melodyFile(notes: readonly number[]): Uint8Array {
  const size = notes.length * NOTE_FRAMES * 2;
  const file = Buffer.alloc(HEADER_SIZE + size);
  file.write('RIFF....WAVEfmt ');
  file.writeUInt32LE(file.length - 8, 4);
  // The chunk's size; PCM in one channel; frames and bytes a second; two bytes and 16 bits a frame.
  [16, 0x10001, RATE, RATE * 2, 0x100002].forEach((word, index) =>
    file.writeUInt32LE(word, 16 + index * 4),
  );
  file.write('data', 36);
  file.writeUInt32LE(size, 40);
  for (let frame = 0; frame < size / 2; frame++) {
    const since = frame % NOTE_FRAMES;
    const pitch = 440 * 2 ** (notes[Math.floor(frame / NOTE_FRAMES)] / 12);
    const level = 12000 * (1 - since / NOTE_FRAMES) ** 2;
    file.writeInt16LE(
      Math.round(level * Math.sin((2 * Math.PI * pitch * since) / RATE)),
      HEADER_SIZE + frame * 2,
    );
  }
  return new Uint8Array(file);
}
