// Builds the bundled samples and the tests' fixtures from their Java source, with ANDROID_HOME.
//   npm run apks -- [FOLDER...]
// A folder with an AndroidManifest.xml becomes app.apk. Any other is a program: it becomes
// classes.dex, and expected.txt from running it on this machine's own Java.
// An app's splits.txt lists configurations to split off, and each folder in its features/ is a split
// with code. They go into splits/, and app.apk is their base.
// A program with .smali files becomes classes.jar, where they hide the Java classes of the same
// names. Java runs those twins. A file named android-only keeps expected.txt as it is.
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import { buildTool, platformFile } from './android-sdk.mjs';

const HOMES = [
  'resources/apps',
  'resources/samples',
  'test/apps',
  'test/programs',
  'bench/programs',
];
const QUICK_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xshare:auto'];
const androidJar = platformFile('android.jar');

const run = (command, args, cwd) =>
  execFileSync(command, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: 1 << 26 });

const filesIn = (folder, ending) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(folder, name));

function compile(sources, work, library) {
  const classes = join(work, 'classes');
  mkdirSync(classes);
  const target = ['-source', '7', '-target', '7', ...(library ? ['-bootclasspath', library] : [])];
  const language = [...target, '-Xlint:-options', '-nowarn', '-encoding', 'UTF-8'];
  const jvm = QUICK_JVM.map((flag) => `-J${flag}`);
  run('javac', [...jvm, ...language, '-d', classes, ...sources]);
  if (existsSync(buildTool('d8'))) {
    run(buildTool('d8'), [
      '--min-api',
      library ? '1' : '26',
      '--lib',
      androidJar,
      '--output',
      work,
      ...filesIn(classes, '.class'),
    ]);
  } else {
    run(buildTool('dx'), ['--dex', `--output=${join(work, 'classes.dex')}`, classes]);
  }
  return classes;
}

/** smali reports errors, and still exits with 0. */
function assemble(sources, work) {
  rmSync(join(work, 'classes.dex'));
  run('smali', ['assemble', '--api', '28', '--output', 'classes.dex', ...sources], work);
  if (!existsSync(join(work, 'classes.dex'))) throw new Error('smali could not assemble it');
}

/** A dx that predates DEX 038 takes a call of a method handle for an ordinary virtual call. */
function mendPolymorphicCalls(work) {
  run('baksmali', ['disassemble', '--output', 'smali', 'classes.dex'], work);
  const call =
    /invoke-virtual(\S* \{.*\}, Ljava\/lang\/invoke\/MethodHandle;->invoke(?:Exact)?)(\(.*)/g;
  const mended = 'invoke-polymorphic$1([Ljava/lang/Object;)Ljava/lang/Object;, $2';
  const sources = filesIn(join(work, 'smali'), '.smali');
  for (const path of sources) writeFileSync(path, readFileSync(path, 'utf8').replace(call, mended));
  assemble(sources, work);
}

/** A class in the first DEX file of an archive hides one of the same name in the second. */
function addSmali(sources, work, archive) {
  copyFileSync(join(work, 'classes.dex'), join(work, 'classes2.dex'));
  assemble(sources, work);
  run('jar', ['cfM', archive, 'classes.dex', 'classes2.dex'], work);
}

function buildProgram(folder, work) {
  const sources = filesIn(folder, '.java');
  const uses = (text) => sources.some((path) => readFileSync(path, 'utf8').includes(text));
  // An android.jar made from a listing says neither that @Retention is itself kept at run time, nor
  // that a method handle takes any signature.
  const classes = compile(
    sources,
    work,
    uses('@Retention') || uses('MethodHandle') ? null : androidJar,
  );
  if (uses('MethodHandle')) mendPolymorphicCalls(work);
  const smali = filesIn(folder, '.smali');
  if (smali.length > 0) addSmali(smali, work, join(folder, 'classes.jar'));
  else copyFileSync(join(work, 'classes.dex'), join(folder, 'classes.dex'));
  if (existsSync(join(folder, 'android-only')) || folder.includes(join('bench', 'programs')))
    return;
  const properties = [
    'file.encoding=UTF-8',
    'user.timezone=UTC',
    'user.language=en',
    'user.country=US',
  ];
  const options = [...QUICK_JVM, ...properties.map((property) => `-D${property}`)];
  writeFileSync(
    join(folder, 'expected.txt'),
    run('java', [...options, '-cp', classes, 'Main'], work),
  );
}

/** Android wants an APK signed. The key is a throwaway, like a debug key. */
function sign(apk) {
  const keystore = join(tmpdir(), 'dreamlab-debug.keystore');
  if (!existsSync(keystore)) {
    const key = [
      '-alias',
      'debug',
      '-keyalg',
      'RSA',
      '-validity',
      '10000',
      '-dname',
      'CN=Dreamlab debug',
    ];
    run('keytool', ['-genkeypair', '-keystore', keystore, '-storepass', 'android', ...key]);
  }
  run(buildTool('apksigner'), [
    'sign',
    '--ks',
    keystore,
    '--ks-pass',
    'pass:android',
    '--v4-signing-enabled',
    'false',
    apk,
  ]);
}

function buildFeature(folder, apk, baseWork) {
  const work = mkdtempSync(join(baseWork, 'feature-'));
  const name = basename(folder);
  run(buildTool('aapt2'), ['compile', '--dir', join(folder, 'res'), '-o', 'res.zip'], work);
  const manifest = join(folder, 'AndroidManifest.xml');
  const [, owner] = /package="(.*?)"/.exec(readFileSync(manifest, 'utf8'));
  const inputs = [
    '-I',
    androidJar,
    '--manifest',
    manifest,
    '-A',
    join(folder, 'assets'),
    'res.zip',
  ];
  const naming = [
    '--package-id',
    '0x80',
    '--custom-package',
    `${owner}.${name}`,
    '--java',
    'generated',
  ];
  run(buildTool('aapt2'), ['link', '-o', apk, ...naming, ...inputs], work);
  const sources = [...filesIn(join(folder, 'src'), '.java'), ...filesIn(work, '.java')];
  compile(sources, work, [join(baseWork, 'classes'), androidJar].join(delimiter));
  run(buildTool('aapt'), ['add', apk, 'classes.dex'], work);
}

function addSplits(folder, work, configurations) {
  const splits = join(folder, 'splits');
  rmSync(splits, { recursive: true, force: true });
  mkdirSync(splits);
  for (const name of configurations) {
    const built = readdirSync(work).find((file) => file.startsWith(`unaligned_${name}`));
    copyFileSync(join(work, built), join(splits, `${name}.apk`));
  }
  const features = join(folder, 'features');
  for (const name of existsSync(features) ? readdirSync(features) : [])
    buildFeature(join(features, name), join(splits, `${name}.apk`), work);
}

function buildApp(folder, work) {
  const generated = join(work, 'generated');
  const unaligned = join(work, 'unaligned.apk');
  mkdirSync(generated);
  const splitList = join(folder, 'splits.txt');
  const splits = existsSync(splitList) ? readFileSync(splitList, 'utf8').match(/\S+/g) : [];
  const inputs = Object.entries({ '-S': 'res', '-A': 'assets', '-M': 'AndroidManifest.xml' })
    .filter(([, name]) => existsSync(join(folder, name)))
    .flatMap(([flag, name]) => [flag, join(folder, name)]);
  run(buildTool('aapt'), [
    'package',
    '-m',
    '--no-version-vectors',
    '-J',
    generated,
    '-I',
    androidJar,
    '-F',
    unaligned,
    ...splits.flatMap((name) => ['--split', name]),
    ...inputs,
  ]);
  for (const file of filesIn(folder, '.aidl')) {
    run(buildTool('aidl'), [`-I${join(folder, 'src')}`, `-o${generated}`, file]);
  }
  // Classes in stubs/ are compiled against and left out, as the platform's own are.
  const stubs = join(folder, 'stubs');
  if (existsSync(stubs))
    run('javac', [
      '--release',
      '8',
      '-cp',
      androidJar,
      '-d',
      join(work, 'stubs'),
      ...filesIn(stubs, '.java'),
    ]);
  const library = [join(work, 'stubs'), androidJar].join(delimiter);
  compile(
    [...filesIn(join(folder, 'src'), '.java'), ...filesIn(generated, '.java')],
    work,
    library,
  );
  run(buildTool('aapt'), ['add', unaligned, 'classes.dex'], work);
  const apk = join(folder, 'app.apk');
  run(buildTool('zipalign'), ['-f', '4', unaligned, apk]);
  if (splits.length > 0) addSplits(folder, work, splits);
  if (folder.includes(join('resources', 'samples'))) sign(apk);
}

const everyFolder = () =>
  HOMES.filter(existsSync).flatMap((home) => readdirSync(home).map((name) => join(home, name)));

for (const folder of process.argv.length > 2 ? process.argv.slice(2) : everyFolder()) {
  const work = mkdtempSync(join(tmpdir(), 'dreamlab-build-'));
  try {
    const build = existsSync(join(folder, 'AndroidManifest.xml')) ? buildApp : buildProgram;
    build(resolve(folder), work);
    console.log(`built ${folder}`);
  } catch (error) {
    console.error(`${folder}: ${error.message.split('\n')[0].slice(0, 120)}`);
    process.exitCode = 1;
  } finally {
    rmSync(work, { recursive: true });
  }
}
