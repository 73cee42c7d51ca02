import { api, java, javaInterface, JavaObject } from '@vm';
import type { PrintWriter } from '@java/io/PrintWriter';
import { Log } from './Log';

export interface Printer {
  println(line: string): void;
}

export const Printer = javaInterface<Printer>('android.util.Printer', {
  methods: { println: '(Ljava/lang/String;)V' },
});

@java('android.util.LogPrinter', { implements: [Printer] })
export class LogPrinter extends JavaObject implements Printer {
  private priority = 0;
  private tag = '';

  @api('<init>(ILjava/lang/String;)V') initLogPrinter(priority: number, tag: string): this {
    this.priority = priority;
    this.tag = tag;
    return this;
  }

  println(line: string): void {
    Log.println(this.priority, this.tag, line);
  }
}

@java('android.util.PrintWriterPrinter', { implements: [Printer] })
export class PrintWriterPrinter extends JavaObject implements Printer {
  private writer: PrintWriter | null = null;

  @api('<init>(Ljava/io/PrintWriter;)V') initPrintWriterPrinter(writer: PrintWriter): this {
    this.writer = writer;
    return this;
  }

  println(line: string): void {
    this.writer?.writeString(`${line}\n`);
  }
}
