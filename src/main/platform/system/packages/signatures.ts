import { Signature } from '@android/content/pm/Signature';
import { signerCertificates } from '@apk/certificates';
import { signedBytes } from '@java/io/bytes';
import { fileSystem } from '@java/io/storage/file-system';
import { typedArray } from '@vm';
import { apkPathOf, type InstalledPackage } from './InstalledPackage';

export function signaturesOf({ name, apk }: InstalledPackage): Signature[] {
  const bytes = fileSystem.readFile(apkPathOf(name)) ?? new Uint8Array();
  const signatures = signerCertificates(bytes, apk.archive).map((each) =>
    new Signature().initSignature(signedBytes(each)),
  );
  return typedArray('[Landroid/content/pm/Signature;', signatures);
}
