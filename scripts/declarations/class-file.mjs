// Reads the members of a class file: as much of the format as a listing needs.

const FIXED_SIZES = { 7: 2, 8: 2, 9: 4, 10: 4, 11: 4, 12: 4, 15: 3, 16: 2, 17: 4, 18: 4 };
const NUMBERS = {
  3: ['readInt32BE', 4],
  4: ['readFloatBE', 4],
  5: ['readBigInt64BE', 8],
  6: ['readDoubleBE', 8],
};

export function readClassFile(bytes) {
  const buffer = Buffer.from(bytes);
  let offset = 8;
  const take = (size) => (offset += size) - size;
  const short = () => buffer.readUInt16BE(take(2));

  const pool = new Array(short());
  for (let index = 1; index < pool.length; index++) {
    const tag = buffer[take(1)];
    if (tag === 1) {
      const start = take(short());
      pool[index] = buffer.toString('utf8', start, offset);
    } else if (tag in NUMBERS) {
      const [read, size] = NUMBERS[tag];
      pool[index] = buffer[read](take(size));
      if (size === 8) index++;
    } else {
      pool[index] = { target: buffer.readUInt16BE(take(FIXED_SIZES[tag])) };
    }
  }
  take(6);
  take(2 * short());

  const readMember = () => {
    const member = {
      isStatic: (short() & 8) !== 0,
      name: pool[short()],
      descriptor: pool[short()],
    };
    for (let count = short(); count > 0; count--) {
      const attribute = pool[short()];
      const start = take(buffer.readUInt32BE(take(4)));
      if (attribute !== 'ConstantValue') continue;
      const value = pool[buffer.readUInt16BE(start)];
      member.value = typeof value === 'object' ? pool[value.target] : value;
    }
    return member;
  };
  const fields = Array.from({ length: short() }, readMember);
  return { fields, methods: Array.from({ length: short() }, readMember) };
}
