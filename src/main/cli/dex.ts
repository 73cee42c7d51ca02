import { dexFilesIn } from '@apk/Apk';
import { DexFile, isDexFile } from '@apk/dex/DexFile';
import { ZipArchive } from '@apk/ZipArchive';
import { HIGHEST_LEVEL } from '@shared/device-protocol';
import { parseDeviceSpec } from '../lab/device-spec';
import { parsing, readUserFile } from '../lab/files';
import { InputError } from '../lab/InputError';
import type { CompileReport, ProgramMessage } from '../lab/worker/messages';
import { askWorker, spawnWorker } from '../lab/worker/spawn';
import { ExitStatus } from './exit-status';

interface DexOptions {
  level?: string;
  realTime?: boolean;
  compileAll?: boolean;
}

function readDexFiles(path: string): Uint8Array[] {
  const bytes = readUserFile(path);
  if (isDexFile(bytes)) return [bytes];
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b)
    throw new InputError(`${path} is not a DEX, JAR or APK file`);
  const files = dexFilesIn(new ZipArchive(bytes));
  if (files.length === 0)
    throw new InputError(`${path} holds no classes.dex; convert its classes with d8 or dx`);
  return files;
}

async function compileAll(dexFiles: Uint8Array[]): Promise<void> {
  const { methods, failures } = await askWorker<CompileReport>({ kind: 'compile', dexFiles });
  console.log(
    [...failures, `${methods - failures.length} of ${methods} methods compiled`].join('\n'),
  );
  process.exitCode = failures.length > 0 ? ExitStatus.GAP : ExitStatus.OK;
}

export async function dexCommand(
  path: string,
  name: string | undefined,
  args: string[],
  options: DexOptions,
): Promise<void> {
  const dexFiles = parsing(path, () => readDexFiles(path));
  const parsed = parsing(path, () => dexFiles.map((bytes) => new DexFile(bytes)));
  if (options.compileAll) return compileAll(dexFiles);
  if (name === undefined) throw new InputError('Name the class whose main method to run');
  const className = name.replaceAll('/', '.');
  if (
    !parsing(path, () => parsed.some((dex) => dex.findClass(`L${className.replaceAll('.', '/')};`)))
  ) {
    throw new InputError(`${path} has no class ${className}`);
  }
  const { level } = await parseDeviceSpec(`phone@${options.level ?? HIGHEST_LEVEL}`);
  const worker = spawnWorker({
    kind: 'program',
    dexFiles,
    className,
    args,
    level,
    pace: options.realTime ? 'real' : 'virtual',
  });
  process.exitCode = await new Promise<number>((resolve, reject) => {
    worker.on('error', reject).on('message', (message: ProgramMessage) => {
      if ('status' in message) resolve(message.status);
      else process[message.stream === 'out' ? 'stdout' : 'stderr'].write(message.bytes);
    });
  });
}
