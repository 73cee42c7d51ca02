/** The `dreamlab` command. Each subcommand is loaded only when it is used, to keep start-up short. */
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { InputError } from '../lab/InputError';
import { ExitStatus } from './exit-status';
import { runCommand } from './run';

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

const program = new Command('dreamlab')
  .description('Run an unmodified APK on several simulated Android devices at once.')
  .version(version)
  .helpCommand(true)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'dreamlab:')) });

program
  .argument('[file...]', 'open the desktop app, with APKs to install or a .dreamlab file to view')
  .action(async (apks) => (await import('./open')).openCommand(apks));

program
  .command('serve')
  .description('host the same lab for a browser, and print its address')
  .argument('[file...]', 'APKs to install on the bench, or a .dreamlab file to view')
  .option('--port <port>', 'the loopback port to listen on; 0 takes any that is free')
  .action(async (apks, options) => (await import('./serve')).serveCommand(apks, options));

program
  .command('run')
  .description('run an APK on fresh devices, with no window')
  .argument('<apk>')
  .option('--device <device>', 'PROFILE@LEVEL or a profile file; repeatable', collect)
  .option('--activity <name>', 'start this activity, not the launcher activity')
  .option('--all-activities', 'each activity in turn, in a fresh process')
  .option('--dream [name]', "start the app's dream")
  .option(
    '--attach <spec>',
    'usb:0403:6001, serial:PATH, ble:ADDRESS-OR-NAME, virtual:NAME or a peripheral file; repeatable',
    collect,
  )
  .option('--grant', 'grant runtime permissions and USB access up front')
  .option('--network', 'let the app use the network')
  .option(
    '--flow <path>',
    "steps in Maestro's YAML, or a folder of such files; repeatable",
    collect,
  )
  .option('--instrument <apk>', "run this test APK's instrumentation on the app")
  .option('--runner <class>', 'which instrumentation, where the test APK has several')
  .option(
    '-e, --env <name=value>',
    'a variable for flows, or an argument for the runner; repeatable',
    collect,
  )
  .option('--for <time>', 'device time to run for, such as 500ms or 2m; 2s unless there is a flow')
  .option('--until <text>', 'end as soon as the screen shows this, and fail if it has not in time')
  .option('--record <file>', 'write a session, which replay and export take')
  .option('--out <folder>', 'write a PNG and a log for each run, and report.html')
  .option('--json', 'print the results as JSON')
  .option('--junit <file>', 'write the results as JUnit XML')
  .option('--shard <i/n>', 'do only the i-th of n shares of the runs')
  .action(runCommand);

program
  .command('replay')
  .description('run a recorded session again with no hardware, and check each frame')
  .argument('<session>')
  .option('--device <device>', 'take the same steps on this device instead; repeatable', collect)
  .option('--apk <apk>', 'take the same steps on this build instead')
  .option('--out <folder>', 'write a PNG and a log for each run, and a frame that differs')
  .option('--json', 'print the results as JSON')
  .action(async (session, options) => (await import('./replay')).replayCommand(session, options));

program
  .command('export')
  .description('turn a recorded session into a video, a report, a capture, a trace or a flow')
  .argument('<session>')
  .requiredOption('--out <file>', '.mp4, .html, .pcapng, .json (a trace) or .yaml (a flow)')
  .option('--device <device>', 'only this device, by name or by place from 1; repeatable', collect)
  .option('--from <time>', 'start this far into the session, such as 500ms, 5s or 2m')
  .option('--to <time>', 'end this far into the session')
  .action(async (session, options) => (await import('./export')).exportCommand(session, options));

program
  .command('check')
  .description('say which devices take each APK, and what in its code is too new or unsupported')
  .argument('<apk...>')
  .option('--device <device>', 'PROFILE@LEVEL or a profile file; repeatable', collect)
  .option('--all', 'print long lists in full')
  .option('--json', 'print the results as JSON')
  .action(async (apks, options) => (await import('./check')).checkCommand(apks, options));

program
  .command('peripherals')
  .description('list real and virtual peripherals, and why a bus is unavailable')
  .option('--scan <time>', 'how long to scan for Bluetooth peripherals; 0s does not scan', '3s')
  .option('--json', 'print the list as JSON')
  .option('--clone <spec>', "print a peripheral file that imitates a BLE peripheral's GATT tree")
  .option('--out <file>', 'write the clone to this file')
  .action(async (options) => (await import('./peripherals')).peripheralsCommand(options));

program
  .command('doctor')
  .description('say what this machine lacks, and the fix')
  .option('--json', 'print the checks as JSON')
  .action(async (options) => (await import('./doctor')).doctorCommand(options));

program
  .command('dex')
  .description('run a main method from a DEX, JAR or APK, as dalvikvm does')
  .argument('<file>')
  .argument('[class]')
  .argument('[args...]')
  .option('--level <level>', 'the API level to run at')
  .option('--real-time', "keep to the host's clock, for programs that time themselves")
  .option('--compile-all', 'compile every method and run none')
  .passThroughOptions()
  .action(async (file, className, args, options) =>
    (await import('./dex')).dexCommand(file, className, args, options),
  );

program
  .command('api')
  .description('list the platform members that are implemented or inert')
  .option('--json', 'print the list as JSON')
  .action(async (options) => (await import('./api')).apiCommand(options));

// A reader that has seen enough, such as head, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitStatus.OK : ExitStatus.BAD_INPUT;
  } else if (error instanceof InputError) {
    console.error(`dreamlab: ${error.message}`);
    process.exitCode = ExitStatus.BAD_INPUT;
  } else {
    console.error('dreamlab: a fault in Dreamlab itself:', error);
    process.exitCode = ExitStatus.GAP;
  }
});
