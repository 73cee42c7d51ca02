import { DexFile } from '@apk/dex/DexFile';
import { DexClass } from '@vm/classes/DexClass';
import { DexLoader } from '@vm/classes/DexLoader';
import { platformClass } from '@vm/classes/registry';
import { Resolver } from '@vm/link/Resolver';
import type { CompileReport } from './messages';

/** Compiles every method, as it is called and as it is resumed, and runs none. */
export function compileEveryMethod(dexFiles: Uint8Array[]): CompileReport {
  const loader = new DexLoader(dexFiles);
  const report: CompileReport = { methods: 0, failures: [] };
  for (const bytes of dexFiles) {
    const resolver = new Resolver(new DexFile(bytes), loader);
    for (const descriptor of resolver.dex.classDescriptors) {
      const linked = resolver.findType(descriptor);
      const definition = resolver.dex.findClass(descriptor);
      if (!definition) continue;
      // A class whose parent the lab lacks cannot be linked, but its code can still be compiled.
      const type =
        linked instanceof DexClass
          ? linked
          : new DexClass(definition, resolver, platformClass('java.lang.Object'), []);
      for (const method of [...type.methods.values()].filter(
        ({ codeOffset }) => codeOffset !== 0,
      )) {
        report.methods++;
        try {
          void [method.code, method.resumableCode];
        } catch (error) {
          report.failures.push(`${method.toString()}: ${String(error)}`);
        }
      }
    }
  }
  return report;
}
