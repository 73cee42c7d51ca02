import { Lane, type Chunk } from '../session/format';

/** What a chunk's objects take beside its bytes. */
const OVERHEAD = 400;

/** Frames stand on those before them, back to a key frame. */
const canComeFirst = ({ lane }: Chunk) => lane !== Lane.Frames;

/** The latest chunks of one lane, or of frames with their keys, in a bounded amount of memory. */
export class RecentChunks {
  /** The time before which chunks were dropped for want of room. */
  crowdedOutBefore = -Infinity;
  private readonly chunks: Chunk[] = [];
  private readonly blobUses = new Map<string, number>();
  private bytes = 0;

  constructor(private readonly mostBytes: number) {}

  /** @param neededFrom What bears only on earlier times is let go. */
  add(chunk: Chunk, neededFrom: number): void {
    this.chunks.push(chunk);
    this.count(chunk, 1);
    this.drop(this.firstNeeded(neededFrom));
    while (this.bytes > this.mostBytes) {
      const next = this.chunks.findIndex((each, index) => index > 0 && canComeFirst(each));
      if (next < 0) return;
      this.drop(next);
      this.crowdedOutBefore = this.chunks[0].from;
    }
  }

  /** The chunks that show what there was at a time, and all after them. */
  since(time: number): Chunk[] {
    const chunks = this.chunks.slice(this.firstNeeded(time));
    // A key frame with nothing before it stands for all the frames that are left out.
    if (chunks[0]?.lane === Lane.Keys) chunks[0] = { ...chunks[0], lane: Lane.Frames };
    return chunks[0]?.lane === Lane.Log && chunks[0].to < time ? chunks.slice(1) : chunks;
  }

  private firstNeeded(time: number): number {
    let first = 0;
    for (let index = 0; this.chunks[index]?.from <= time; index++)
      if (canComeFirst(this.chunks[index])) first = index;
    return first;
  }

  private drop(count: number): void {
    for (const chunk of this.chunks.splice(0, count)) this.count(chunk, -1);
  }

  private count({ body, blobs }: Chunk, change: 1 | -1): void {
    this.bytes += change * (body.stored.length + OVERHEAD + 8 * blobs.length);
    for (const blob of blobs) {
      const before = this.blobUses.get(blob.hash) ?? 0;
      const after = before + change;
      if (after === 0) this.blobUses.delete(blob.hash);
      else this.blobUses.set(blob.hash, after);
      if (before === 0 || after === 0)
        this.bytes += change * (blob.body().stored.length + OVERHEAD);
    }
  }
}
