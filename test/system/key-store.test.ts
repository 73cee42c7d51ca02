import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startDevice } from '../support/device';
import { runChecks } from '../support/users';

test("openssl verifies the key store's signatures against its certificates", async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'dreamlab-keys-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const openssl = (line: string) =>
    execFileSync('openssl', line.split(' '), { cwd, encoding: 'utf8' });
  const device = await startDevice('phone@23');
  await device.install('users');
  const said = {
    ...(await runChecks(device, 'Keys.make')),
    ...(await runChecks(device, 'ModernKeys.make')),
  };
  for (const [alias, subject] of [
    ['rsa', 'CN=Ann,O=Library'],
    ['ec', 'CN=fake'],
  ]) {
    writeFileSync(join(cwd, 'certificate.der'), Buffer.from(said[`${alias}Certificate`], 'base64'));
    writeFileSync(join(cwd, 'signature'), Buffer.from(said[`${alias}Signature`], 'base64'));
    openssl('x509 -inform der -in certificate.der -out certificate.pem');
    expect(openssl('x509 -in certificate.pem -noout -subject -nameopt RFC2253')).toContain(subject);
    expect(openssl('verify -check_ss_sig -CAfile certificate.pem certificate.pem')).toContain('OK');
    writeFileSync(join(cwd, 'key.pem'), openssl('x509 -in certificate.pem -noout -pubkey'));
    const verify = 'dgst -sha256 -verify key.pem -signature signature'.split(' ');
    expect(spawnSync('openssl', verify, { cwd, input: 'hello' }).status).toBe(0);
    expect(spawnSync('openssl', verify, { cwd, input: 'hallo' }).status).toBe(1);
  }
});
