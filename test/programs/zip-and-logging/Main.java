import java.io.*;
import java.util.*;
import java.util.logging.*;
import java.util.zip.*;

public class Main {
  static byte[] drain(InputStream in) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] chunk = new byte[700];
    for (int count; (count = in.read(chunk)) >= 0; ) out.write(chunk, 0, count);
    return out.toByteArray();
  }

  static void expectFailure(InputStream in) {
    try { drain(in); System.out.println("no failure"); } catch (IOException e) { System.out.println(e); }
  }

  public static void main(String[] args) throws Exception {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 3000; i++) text.append(i * i % 997).append(' ');
    byte[] plain = text.toString().getBytes("UTF-8");
    CRC32 crc = new CRC32();
    crc.update(plain);
    CheckedInputStream checked = new CheckedInputStream(new ByteArrayInputStream(plain), new Adler32());
    drain(checked);
    System.out.println(crc.getValue() + " " + checked.getChecksum().getValue());

    Deflater deflater = new Deflater(9);
    deflater.setInput(plain);
    deflater.finish();
    byte[] packed = new byte[plain.length];
    int size = deflater.deflate(packed);
    Inflater inflater = new Inflater();
    inflater.setInput(packed, 0, size + 3);
    System.out.println(size + " " + Arrays.hashCode(packed) + " " + inflater.inflate(new byte[99999]) + " " + inflater.finished() + " " + inflater.getRemaining() + " " + inflater.getAdler());
    expectFailure(new InflaterInputStream(new ByteArrayInputStream(packed, 0, size / 2)));
    expectFailure(new InflaterInputStream(new ByteArrayInputStream(plain)));

    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int i = 0; i < 2; i++) try (OutputStream out = new GZIPOutputStream(members, true)) { out.write(plain); out.flush(); out.write('!'); }
    byte[] gzip = members.toByteArray();
    System.out.println(gzip.length + " " + Arrays.hashCode(drain(new GZIPInputStream(new ByteArrayInputStream(gzip)))));
    gzip[gzip.length - 6]++;
    expectFailure(new GZIPInputStream(new ByteArrayInputStream(gzip)));

    File file = File.createTempFile("lab", ".zip");
    try (ZipOutputStream out = new ZipOutputStream(new FileOutputStream(file))) {
      for (String name : new String[] {"folder/", "folder/packed", "stored"}) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(1500000000000L);
        if (name.equals("stored")) { entry.setMethod(ZipEntry.STORED); entry.setSize(plain.length); entry.setCrc(crc.getValue()); }
        out.putNextEntry(entry);
        if (!entry.isDirectory()) out.write(plain);
      }
      try { out.putNextEntry(new ZipEntry("stored")); } catch (ZipException e) { System.out.println(e); }
    }
    System.out.println(Arrays.hashCode(drain(new FileInputStream(file))));
    try (ZipInputStream in = new ZipInputStream(new FileInputStream(file))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) System.out.println(entry + " " + entry.getSize() + " " + drain(in).length + " " + entry.getCompressedSize() + " " + entry.getTime());
    }
    try (ZipFile zip = new ZipFile(file)) {
      System.out.println(Collections.list(zip.entries()) + " " + zip.getEntry("none") + " " + Arrays.equals(plain, drain(zip.getInputStream(zip.getEntry("folder/packed")))));
    }
    file.delete();

    Logger child = Logger.getLogger("app.net.http"), parent = Logger.getLogger("app");
    parent.setUseParentHandlers(false);
    parent.addHandler(new Handler() {
      final java.util.logging.Formatter formatter = new java.util.logging.Formatter() { public String format(LogRecord record) { return formatMessage(record); } };
      public void publish(LogRecord record) { System.out.println(record.getLoggerName() + " " + record.getLevel() + " " + formatter.format(record) + " " + record.getThrown()); }
      public void flush() {}
      public void close() {}
    });
    child.fine("hidden");
    parent.setLevel(Level.parse("FINE"));
    child.log(Level.FINE, "{0} of {1}", new Object[] {1, "two"});
    child.log(Level.WARNING, "failed", new IOException("why"));
  }
}
