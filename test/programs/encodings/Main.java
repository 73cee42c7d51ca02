import java.io.*;
import java.lang.ref.*;
import java.math.*;
import java.net.*;
import java.nio.*;
import java.nio.charset.*;
import java.security.*;
import java.util.*;

public class Main {
  public static void main(String[] args) throws Exception {
    for (String name : new String[] {"UTF-32BE", "UTF-32LE"}) {
      byte[] wide = "a\ud83d\ude00".getBytes(name);
      show(java.nio.charset.Charset.forName(name), java.util.Arrays.toString(wide), new String(wide, name), new String(wide, 0, 6, name));
    }
    Scanner in = new Scanner(new ByteArrayInputStream("12 -1,000 2.5 TRUE word\r\nff  rest \n\nlast".getBytes()));
    show(in.nextInt(), in.nextLong(), in.hasNextInt(), in.nextDouble(), in.nextBoolean(), in.hasNext("w.*"), in.next(), in.nextLine(), in.nextInt(16), in.nextLine(), in.nextLine(), in.findInLine("a(.)"), in.match().group(1), in.next(), in.hasNext(), in.hasNextLine());
    List<String> fields = new ArrayList<String>();
    for (in = new Scanner("a,,b,").useDelimiter(","); in.hasNext(); ) fields.add(in.next());
    StringBuilder many = new StringBuilder();
    for (int i = 0; i < 9000; i++) many.append(i).append('\n');
    long sum = 0;
    for (in = new Scanner(new StringReader(many.toString())); in.hasNextInt(); ) sum += in.nextInt();
    show(fields, sum, new Scanner(new StringReader(many.toString())).useDelimiter("\\A").next().length());
    try {
      new Scanner("x").nextInt();
    } catch (InputMismatchException e) {
      show(e);
    }

    byte[] bytes = {-5, -1, 0, 65};
    show(Base64.getEncoder().encodeToString(bytes), Base64.getUrlEncoder().withoutPadding().encodeToString(bytes), Base64.getMimeEncoder().encodeToString(new byte[60]));
    for (String text : "QUI= QUI Q QQ= QU*I QUI=QQ".split(" ")) {
      try {
        show(new String(Base64.getDecoder().decode(text)));
      } catch (IllegalArgumentException e) {
        show(e);
      }
    }
    for (String name : "MD5 SHA-1 SHA-256".split(" ")) {
      MessageDigest digest = MessageDigest.getInstance(name);
      digest.update((byte) 1);
      show(new BigInteger(1, digest.digest(bytes)).toString(16), digest.digest().length);
    }
    UUID named = UUID.nameUUIDFromBytes(bytes);
    show(named, named.hashCode(), named.version(), named.variant(), UUID.fromString(named.toString()).equals(named), UUID.fromString("1-2-3-4-5"), UUID.randomUUID().version());

    show(URLEncoder.encode("a b&c=\u00e9~*", "UTF-8"), URLDecoder.decode("a+b%26%C3%A9", "UTF-8"));
    for (String text : new String[] {"http://me@Host:80/a%20b/?q=%41#f", "mailto:a@b?x", "../a/./b/../c", "file:///tmp", "//[::1]", "http://a b/", "http://a/b c", "/%4", ":a", "a:", "http://"}) {
      try {
        URI u = new URI(text);
        show(u.getScheme(), u.getSchemeSpecificPart(), u.getUserInfo(), u.getHost(), u.getPort(), u.getPath(), u.getRawQuery(), u.getFragment(), u.normalize());
      } catch (URISyntaxException e) {
        show(e);
      }
    }
    URI base = URI.create("http://a/b/c/d?q");
    show(base.resolve("g"), base.resolve("../../../g"), base.resolve("/g?y"), base.resolve("#s"), base.resolve("//h"), base.resolve(".."), URI.create("http://a/b").relativize(base), base.equals(URI.create("HTTP://A/b/c/d?q")), new URI("http", "u", "h", 8, "/a b%\u00e9", "x=1 2", null).toASCIIString());

    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(new byte[] {65, -61, -87, 66, -30, -126, 67, -30, -126});
    CharBuffer chars = CharBuffer.allocate(2);
    show(decoder.decode(input, chars, false), input.position(), chars.flip().toString());
    chars = CharBuffer.allocate(9);
    show(decoder.decode(input, chars, false), decoder.onMalformedInput(CodingErrorAction.REPLACE).decode(input, chars, false), input.position(), decoder.decode(input, chars, true), chars.flip());
    CharsetEncoder encoder = StandardCharsets.ISO_8859_1.newEncoder();
    show(encoder.canEncode('\u00e9'), encoder.canEncode("\u20ac"), StandardCharsets.UTF_16.newDecoder().decode(StandardCharsets.UTF_16.newEncoder().encode(CharBuffer.wrap("ab"))), StandardCharsets.UTF_8.decode(StandardCharsets.UTF_8.encode("\u20ac")));
    try {
      encoder.encode(CharBuffer.wrap("a\ud83d\ude00"));
    } catch (CharacterCodingException e) {
      show(e);
    }

    ReferenceQueue<Object> queue = new ReferenceQueue<Object>();
    Reference<Object> weak = new WeakReference<Object>(base, queue);
    show(weak.get(), queue.remove(5), weak.enqueue(), queue.poll() == weak, weak.enqueue());
    Runtime.getRuntime().addShutdownHook(new Thread() {
      public void run() {
        show("hook");
      }
    });
    System.exit(0);
  }

  static void show(Object... values) {
    StringBuilder line = new StringBuilder();
    for (Object value : values) {
      line.append(value instanceof Object[] ? java.util.Arrays.toString((Object[]) value) : value).append(" | ");
    }
    // Escapes keep the expected output in ASCII.
    StringBuilder escaped = new StringBuilder();
    for (char c : line.substring(0, line.length() - 3).toCharArray()) {
      if (c < 127 && c >= 32) escaped.append(c);
      else escaped.append('<').append(Integer.toHexString(c)).append('>');
    }
    System.out.println(escaped);
  }
}
