/** Carries out the requests about profiles, a device's settings, and builds. */
import { systemFeatures } from '@rules/features';
import { HIGHEST_LEVEL, type DeviceSettings } from '@shared/device-protocol';
import type { Kept, ProfileFile, ProfileRequest } from '@shared/profiles/protocol';
import { densityFlaw } from '@shared/profiles/schema';
import { FIRST_LIVE_DENSITY_LEVEL } from '@shared/profiles/settings';
import type { Bench } from '../bench/Bench';
import type { BenchDevice } from '../bench/BenchDevice';
import { InputError } from '../InputError';
import { compareBuild, pinBuild } from './pinning';

export async function performProfileRequest(
  bench: Bench,
  request: ProfileRequest,
): Promise<unknown> {
  const { profiles } = bench;
  switch (request.type) {
    case 'configure':
      return configure(bench, bench.device(request.device), request.settings);
    case 'saveProfile':
      return keeping(bench, () => profiles.save(request.profile, request.replaces));
    case 'importProfile':
      return keeping(bench, () => profiles.import(request.name, request.bytes));
    case 'deleteProfile':
      profiles.delete(request.name);
      return void bench.emit('changed');
    case 'formFeatures':
      return systemFeatures(profiles.hardware(request.form), HIGHEST_LEVEL).sort();
    case 'pinBuild':
      return pinBuild(bench, bench.device(request.device), request.package, request.build);
    case 'compareBuild':
      return compareBuild(bench, bench.device(request.device), request.package, request.build);
  }
}

async function configure(
  bench: Bench,
  device: BenchDevice,
  change: Partial<DeviceSettings>,
): Promise<void> {
  const before = device.settings;
  const { locale = before.locale, fontScale = before.fontScale, density = before.density } = change;
  const { profile, level } = device.state;
  const isRescaled = density !== before.density;
  const flaw = isRescaled && density !== profile.dpi && densityFlaw(profile, density);
  if (flaw) throw new InputError(`The density ${flaw}`);
  if (Object.keys(change).length === 0) return;
  // As a step of this device alone, what follows from it is not held against the others.
  bench.steps.recordAll([device], { type: 'configure', settings: change });
  const settings = (device.settings = { locale, fontScale, density });
  bench.emit('stored');
  if (isRescaled && level < FIRST_LIVE_DENSITY_LEVEL) await bench.restart(device);
  else await device.send({ type: 'configure', settings });
}

function keeping(bench: Bench, keep: () => ProfileFile): Kept {
  try {
    const profile = keep();
    bench.emit('changed');
    return { profile, error: null };
  } catch (error) {
    if (error instanceof InputError) return { profile: null, error: error.message };
    throw error;
  }
}
