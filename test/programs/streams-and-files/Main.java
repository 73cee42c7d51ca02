import java.io.*;
import java.nio.*;
import java.nio.channels.*;
import java.util.*;

public class Main {
  static void p(Object... parts) { StringBuilder line = new StringBuilder(); for (Object part : parts) line.append(part).append(" "); System.out.println(line.toString().trim()); }

  /** Prints the class of a failure, whose message differs between Android and OpenJDK. */
  static void failed(Throwable failure) { p(failure.getClass().getName()); }

  static InputStream bytes(String text) throws IOException { return new ByteArrayInputStream(text.getBytes("UTF-8")); }

  public static void main(String[] args) throws Exception {
    files();
    data();
    text();
    pipes();
    buffers();
  }

  static void files() throws Exception {
    File odd = new File("a//b/", "/c.txt");
    p(odd, odd.getParent(), odd.getName(), odd.isAbsolute(), odd.hashCode(), new File("/x").getParent(), new File("x").getParent(), new File("/a/./b/../c").getCanonicalPath());
    p(new File("/a b/c").toURI(), new File(new java.net.URI("file:/a%20b")));
    File root = File.createTempFile("lab", null);
    p(root.isFile(), root.mkdir(), root.delete(), new File(root, "a/b").mkdirs(), root.delete());
    File file = new File(root, "a/notes");
    try (PrintWriter out = new PrintWriter(new BufferedWriter(new FileWriter(file)))) { out.println(1.5f); out.printf("%03d%n", 7); out.print('c'); }
    try (OutputStream out = new FileOutputStream(file, true)) { out.write("\r\nend".getBytes()); }
    try (BufferedReader in = new BufferedReader(new FileReader(file), 2)) { for (String line; (line = in.readLine()) != null; ) p("[" + line + "]"); }
    p(file.length(), new TreeSet<>(Arrays.asList(file.getParentFile().list())), file.list(), file.getParentFile().renameTo(new File(root, "z")), file.exists());
    try { new FileInputStream(file); p("no failure"); } catch (Exception e) { failed(e); }
    try { new FileOutputStream(root); p("no failure"); } catch (Exception e) { failed(e); }
    try { file.createNewFile(); p("no failure"); } catch (Exception e) { failed(e); }
    file = new File(root, "z/notes");
    try (RandomAccessFile random = new RandomAccessFile(file, "rw")) {
      p(random.readLine(), random.readLine(), random.readLine(), random.getFilePointer());
      random.seek(20); random.writeLong(-2); random.writeUTF("é"); random.seek(16);
      p(random.readInt(), random.readLong(), random.readUTF(), random.length(), random.read());
      try { random.readInt(); p("no failure"); } catch (Exception e) { p(e); }
      random.setLength(4);
      FileChannel channel = random.getChannel();
      channel.write(ByteBuffer.wrap(new byte[] {65, 66}));
      ByteBuffer read = ByteBuffer.allocate(9);
      p(channel.position(), channel.read(read, 3), read, channel.read(read), channel.map(FileChannel.MapMode.READ_ONLY, 4, 2).getShort(), channel.tryLock().isValid());
      try { channel.lock(); p("no failure"); } catch (Exception e) { p(e); }
    }
    InputStream closed = new FileInputStream(file);
    try { closed.close(); closed.read(); p("no failure"); } catch (Exception e) { p(e); }
    p(file.delete(), new File(root, "z/b").delete(), file.getParentFile().delete(), root.delete());
  }

  static void data() throws Exception {
    ByteArrayOutputStream sink = new ByteArrayOutputStream(0);
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(sink, 5));
    out.writeBoolean(true); out.writeShort(-2); out.writeChars("é"); out.writeFloat(1.25f); out.writeDouble(-0.0); out.writeUTF("a\0\u20ac\ud83d\ude00"); out.write(200);
    p(out.size(), sink.size());
    out.close();
    p(Arrays.toString(sink.toByteArray()));
    DataInputStream in = new DataInputStream(new BufferedInputStream(new ByteArrayInputStream(sink.toByteArray()), 3));
    in.mark(100);
    p(in.readBoolean(), in.readUnsignedShort(), in.readChar(), in.readFloat(), in.readDouble(), in.readUTF().hashCode(), in.readByte(), in.read());
    in.reset();
    p(in.skipBytes(2), in.available());
    try { in.readFully(new byte[99]); p("no failure"); } catch (Exception e) { p(e); }
    PushbackInputStream pushback = new PushbackInputStream(new SequenceInputStream(bytes("ab"), bytes("c")), 2);
    pushback.unread(pushback.read() + 1);
    p(pushback.read(), pushback.read(), pushback.read(), pushback.read());
    try { pushback.unread(new byte[3]); p("no failure"); } catch (Exception e) { p(e); }
    InputStream counting = new InputStream() { int next; public int read() { return next < 3 ? next++ : -1; } };
    p(counting.skip(1), counting.read(new byte[8]), counting.read(new byte[8]));
    try { counting.reset(); p("no failure"); } catch (Exception e) { p(e); }
  }

  static void text() throws Exception {
    InputStream trickle = new FilterInputStream(bytes("h\u00e9\u20ac\ud83d\ude00")) { public int read(byte[] b, int at, int n) throws IOException { return super.read(b, at, 1); } };
    Reader reader = new InputStreamReader(trickle, "UTF-8");
    for (int c; (c = reader.read()) >= 0; ) p(c);
    try { new InputStreamReader(trickle, "none"); p("no failure"); } catch (Exception e) { p(e); }
    LineNumberReader lines = new LineNumberReader(new StringReader("a\rb\r\n\nc"));
    lines.readLine();
    lines.mark(20);
    p(lines.readLine(), lines.read(), lines.getLineNumber());
    lines.reset();
    p(lines.readLine(), lines.getLineNumber());
    StringWriter written = new StringWriter();
    PrintWriter printer = new PrintWriter(written);
    printer.append("abc", 1, 2).append(null).print(new char[] {'x'});
    printer.println((Object) null);
    printer.close();
    printer.print(1);
    p(written, printer.checkError());
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    new PrintStream(sink, true, "UTF-16BE").println(true);
    p(sink.size(), sink.toString("UTF-16BE").trim());
  }

  static void pipes() throws Exception {
    final PipedOutputStream source = new PipedOutputStream();
    BufferedReader lines = new BufferedReader(new InputStreamReader(new PipedInputStream(source, 4096)));
    new Thread() {
      public void run() {
        try (Writer out = new OutputStreamWriter(source)) {
          for (int i = 0; i < 1000; i++) { out.write("line " + i + "\n"); if (i % 100 == 0) { out.flush(); Thread.sleep(1); } }
        } catch (Exception e) { p(e); }
      }
    }.start();
    int hash = 0;
    for (String line; (line = lines.readLine()) != null; ) hash = hash * 31 + line.hashCode();
    p(hash);
    try { new PipedInputStream().read(); p("no failure"); } catch (Exception e) { p(e); }
  }

  static void buffers() {
    ByteBuffer buffer = ByteBuffer.allocate(24);
    buffer.putInt(0x01020304).order(ByteOrder.LITTLE_ENDIAN).putShort((short) 5).putFloat(2f).put(new byte[] {9, 8});
    buffer.flip();
    p(buffer, buffer.getInt(), buffer.slice().order(), buffer.slice().arrayOffset(), buffer.asShortBuffer().get(0), buffer.hashCode(), Arrays.toString(buffer.array()));
    try { buffer.getLong(); buffer.get(); p("no failure"); } catch (Exception e) { p(e); }
    try { buffer.position(13); p("no failure"); } catch (Exception e) { p(e); }
    try { buffer.reset(); p("no failure"); } catch (Exception e) { p(e); }
    try { buffer.asReadOnlyBuffer().put(0, (byte) 1); p("no failure"); } catch (Exception e) { p(e); }
    try { buffer.getInt(10); p("no failure"); } catch (Exception e) { failed(e); }
    buffer.position(10);
    p(buffer.compact().position(), buffer.get(0));
    float[] floats = new float[20];
    floats[19] = 1.5f;
    for (ByteOrder order : new ByteOrder[] {ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN}) {
      ByteBuffer direct = ByteBuffer.allocateDirect(80).order(order);
      FloatBuffer view = direct.asFloatBuffer().put(floats);
      view.rewind();
      p(direct.getFloat(76), direct.get(76), view.isDirect(), view.hasArray(), view.equals(FloatBuffer.wrap(floats)));
    }
    CharBuffer chars = CharBuffer.allocate(8).put("hello");
    chars.flip();
    p(chars, chars.subSequence(1, 3), chars.compareTo(CharBuffer.wrap("help")), IntBuffer.wrap(new int[4], 1, 2), LongBuffer.wrap(new long[] {3}).get());
  }
}
