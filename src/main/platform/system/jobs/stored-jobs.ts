/** Persisted jobs, which outlast a restart of the device. */
import { JobInfo, type JobTerms } from '@android/app/job/JobInfo';
import { ComponentName } from '@android/content/ComponentName';
import { Parcel } from '@android/os/Parcel';
import { PersistableBundle } from '@android/os/PersistableBundle';
import { signedBytes, unsignedBytes } from '@java/io/bytes';
import { fileSystem } from '@java/io/storage/file-system';
import { Job } from './Job';

interface StoredJob extends Pick<Job, 'namespace' | 'earliest' | 'latest'> {
  id: number;
  service: [string, string];
  terms: JobTerms;
  extras: string;
}

export function saveJobs(path: string, jobs: Job[]): void {
  const stored = jobs.map(({ namespace, earliest, latest, info }): StoredJob => {
    const { id, terms, service } = info;
    const parcel = new Parcel();
    info.extras.writeToParcel(parcel);
    const extras = Buffer.from(unsignedBytes(parcel.marshall())).toString('base64');
    return {
      namespace,
      earliest,
      latest,
      id,
      terms,
      extras,
      service: [service.getPackageName(), service.getClassName()],
    };
  });
  fileSystem.writeFile(path, Buffer.from(JSON.stringify(stored)));
}

export function loadJobs(bytes: Uint8Array): Job[] {
  const stored = JSON.parse(Buffer.from(bytes).toString()) as StoredJob[];
  return stored.map(({ namespace, earliest, latest, id, terms, service, extras }) => {
    const parcel = new Parcel();
    const flat = signedBytes(Buffer.from(extras, 'base64'));
    parcel.unmarshall(flat, 0, flat.length);
    parcel.setDataPosition(0);
    const info = Object.assign(new JobInfo(), {
      id,
      terms,
      service: new ComponentName(...service),
    });
    info.extras = PersistableBundle.CREATOR.createFromParcel(parcel);
    return Object.assign(new Job(namespace, info), { earliest, latest });
  });
}
