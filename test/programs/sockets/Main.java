import java.io.*;
import java.net.*;
import java.util.*;

public class Main {
    static void say(Object... parts) { System.out.println(Arrays.toString(parts)); }

    static String read(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int b; (b = in.read()) >= 0; ) all.write(b);
        return all.toString("UTF-8");
    }

    static void serve(Socket client) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), "ISO-8859-1"));
        String[] request = in.readLine().split(" ");
        Map<String, String> headers = new HashMap<>();
        for (String line; !(line = in.readLine()).isEmpty(); ) headers.put(line.split(": ")[0], line.split(": ")[1]);
        StringBuilder body = new StringBuilder();
        if (headers.containsKey("Content-Length"))
            for (int i = Integer.parseInt(headers.get("Content-Length")); i > 0; i--) body.append((char) in.read());
        else if (headers.containsKey("Transfer-Encoding"))
            for (; !in.readLine().equals("0") || in.readLine() == null; ) body.append(in.readLine());
        String reply = "200 OK\r\nContent-Type: text/plain\r\nLast-Modified: Sun, 06 Nov 1994 08:49:37 GMT\r\n\r\n"
                + request[0] + " " + request[1] + " " + body + " " + headers.get("Cookie");
        if (request[1].equals("/moved")) reply = "302 Found\r\nLocation: new?a=1\r\nSet-Cookie: id=7; Path=/\r\nContent-Length: 0\r\n\r\n";
        if (request[1].equals("/chunks")) reply = "200 OK\r\nTransfer-Encoding: chunked\r\n\r\n3\r\none\r\nA;x\r\n, two, end\r\n0\r\n\r\n";
        if (request[1].equals("/missing")) reply = "404 Not Found\r\nContent-Length: 4\r\n\r\nnone";
        client.getOutputStream().write(("HTTP/1.1 " + reply.replaceFirst("\r\n", "\r\nConnection: close\r\n")).getBytes());
        client.close();
    }

    static void http() throws Exception {
        final ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
        Thread thread = new Thread() {
            public void run() {
                try {
                    while (true) serve(server.accept());
                } catch (IOException e) {
                    say("server", e.getClass().getName(), e.getMessage());
                }
            }
        };
        thread.start();
        URL base = new URL("http://127.0.0.1:" + server.getLocalPort() + "/");
        CookieHandler.setDefault(new CookieManager());
        for (String path : new String[] {"plain", "chunks", "moved", "missing"}) {
            HttpURLConnection c = (HttpURLConnection) new URL(base, path).openConnection();
            say(c.getResponseCode(), c.getResponseMessage(), c.getContentType(), c.getContentLength(), c.getLastModified(), c.getURL().getFile());
            try {
                say(read(c.getInputStream()));
            } catch (FileNotFoundException e) {
                say("error", read(c.getErrorStream()));
            }
        }
        for (int mode = 0; mode < 3; mode++) {
            HttpURLConnection c = (HttpURLConnection) base.openConnection();
            c.setDoOutput(true);
            if (mode == 1) c.setFixedLengthStreamingMode(5);
            if (mode == 2) c.setChunkedStreamingMode(0);
            OutputStream out = c.getOutputStream();
            out.write("hello".getBytes());
            out.close();
            say(read(c.getInputStream()), c.getHeaderFields().get(null));
        }
        Proxy proxy = new Proxy(Proxy.Type.HTTP, server.getLocalSocketAddress());
        say(read(new URL("http://name.invalid/far").openConnection(proxy).getInputStream()));
        Thread.sleep(100);
        server.close();
        thread.join();
    }

    static void sockets() throws Exception {
        InetAddress local = InetAddress.getByName("127.0.0.1");
        ServerSocket server = new ServerSocket(0, 5, local);
        Socket client = new Socket(local, server.getLocalPort());
        Socket accepted = server.accept();
        say(accepted.getPort() == client.getLocalPort(), client.isConnected(), client.getInetAddress());
        client.setSoTimeout(20);
        try { client.getInputStream().read(); } catch (SocketTimeoutException e) { say(e.getMessage()); }
        client.getOutputStream().write("ping".getBytes());
        client.shutdownOutput();
        say(read(accepted.getInputStream()));
        try { new ServerSocket(server.getLocalPort(), 5, local); } catch (BindException e) { say("in use"); }
        client.close();
        try { client.getInputStream(); } catch (SocketException e) { say(e.getMessage()); }

        DatagramSocket one = new DatagramSocket(0, local), two = new DatagramSocket(0, local);
        one.send(new DatagramPacket("datagram".getBytes(), 8, two.getLocalSocketAddress()));
        DatagramPacket packet = new DatagramPacket(new byte[9], 2, 4);
        two.receive(packet);
        say(new String(packet.getData(), 2, packet.getLength()), packet.getPort() == one.getLocalPort(), packet.getAddress());
    }

    public static void main(String[] args) throws Exception {
        URL base = new URL("HTTP://me:pw@Example.invalid:8080/a/b/c.html?q=1#top");
        say(base.getProtocol(), base.getUserInfo(), base.getHost(), base.getPort(), base.getAuthority(), base.getFile(), base.getRef(), base.toURI());
        for (String text : new String[] {"d", "../d?x", "/d", "//other/d", "#end", "./", "https://[::1]/x y", "file:///tmp/a", "nope:x", "http://h:x/"})
            try { say(new URL(base, text)); } catch (MalformedURLException e) { say("malformed"); }
        say(IDN.toASCII("b\u00fccher.example"), IDN.toUnicode("xn--bcher-kva.example").length());
        for (String text : new String[] {"192.168.1.2", "224.0.0.1", "::1", "fe80::1", "::ffff:1.2.3.4"}) {
            InetAddress a = InetAddress.getByName(text);
            say(a.getClass().getName(), Arrays.toString(a.getAddress()), a.isLoopbackAddress(), a.isSiteLocalAddress(), a.isLinkLocalAddress(), a.isMulticastAddress());
        }
        HttpCookie cookie = HttpCookie.parse("Set-Cookie: a=b; Domain=.X.org; Path=/p; Secure; Max-Age=60").get(0);
        say(cookie, cookie.getMaxAge(), cookie.getSecure(), cookie.hasExpired());
        sockets();
        http();
    }
}
