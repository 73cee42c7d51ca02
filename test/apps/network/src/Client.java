package dev.dreamlab.network;

import android.app.Activity;
import android.content.*;
import android.net.ConnectivityManager;
import android.net.Network;
import android.net.TrafficStats;
import android.net.http.HttpResponseCache;
import android.os.Bundle;
import android.sax.*;
import android.util.Log;
import android.util.Xml;
import android.widget.TextView;
import java.io.*;
import java.net.*;
import java.util.Arrays;

/** Tries each way out, against the ports in its extras, and logs and shows how each went. */
public class Client extends Activity {
    static final String[] WAYS = {"http", "gzip", "large", "https", "untrusted", "pinned", "cached", "cleartext", "apache", "socket", "udp", "lab", "counted", "xml"};
    TextView shown;

    int port(String name) { return getIntent().getIntExtra(name, 0); }

    static String line(InputStream in) throws IOException { return new BufferedReader(new InputStreamReader(in)).readLine(); }

    static String get(String url) throws IOException { return line(new URL(url).openStream()); }

    static Class<?> apache(String name) throws Exception { return Class.forName("org.apache.http." + name); }

    /** By reflection, since the SDK no longer has these classes to compile against. */
    static String post(String url) throws Exception {
        Object pair = apache("message.BasicNameValuePair").getConstructor(String.class, String.class).newInstance("a", "b c");
        Object form = apache("client.entity.UrlEncodedFormEntity").getConstructor(java.util.List.class).newInstance(Arrays.asList(pair));
        Object post = apache("client.methods.HttpPost").getConstructor(String.class).newInstance(url);
        apache("HttpEntityEnclosingRequest").getMethod("setEntity", apache("HttpEntity")).invoke(post, form);
        try {
            return (String) apache("client.HttpClient").getMethod("execute", apache("client.methods.HttpUriRequest"), apache("client.ResponseHandler"))
                    .invoke(apache("impl.client.DefaultHttpClient").newInstance(), post, apache("impl.client.BasicResponseHandler").newInstance());
        } catch (java.lang.reflect.InvocationTargetException e) {
            throw (Exception) e.getCause();
        }
    }

    String attempt(String way) throws Exception {
        String plain = "http://127.0.0.1:" + port("http");
        switch (way) {
            case "http": case "gzip": return get(plain + "/" + way);
            case "large": return "" + get(plain + "/large").length();
            case "https": return get("https://127.0.0.1:" + port("https") + "/secure");
            case "untrusted": return get("https://10.0.2.2:" + port("https") + "/secret");
            case "pinned":
                try {
                    return get("https://localhost:" + port("https") + "/secret");
                } catch (javax.net.ssl.SSLHandshakeException e) {
                    return e.getMessage();
                }
            case "cached":
                try (HttpResponseCache cache = HttpResponseCache.install(new File(getCacheDir(), "http"), 100000)) {
                    String bodies = "";
                    for (String path : new String[] {"/fresh", "/fresh", "/tagged", "/tagged"}) bodies += get(plain + path) + " ";
                    return bodies + cache.getRequestCount() + " " + cache.getNetworkCount() + " " + cache.getHitCount();
                }
            case "cleartext": return get("http://localhost:" + port("http") + "/forbidden");
            case "apache": return post(plain + "/form");
            case "socket": case "lab":
                try (Socket socket = new Socket("10.0.2.2", port(way.equals("lab") ? "lab" : "http"))) {
                    socket.getOutputStream().write("GET /raw HTTP/1.0\r\n\r\n".getBytes());
                    return line(socket.getInputStream());
                }
            case "udp":
                try (DatagramSocket socket = new DatagramSocket()) {
                    DatagramPacket packet = new DatagramPacket("echo".getBytes(), 4, InetAddress.getByName("127.0.0.1"), port("udp"));
                    socket.setSoTimeout(10000);
                    socket.send(packet);
                    socket.receive(packet);
                    return new String(packet.getData());
                }
            case "counted": return "" + (TrafficStats.getTotalRxBytes() > 0);
            default:
                final StringBuilder titles = new StringBuilder();
                RootElement root = new RootElement("feed");
                root.getChild("title").setEndTextElementListener(new EndTextElementListener() {
                    public void end(String body) { titles.append(body); }
                });
                Xml.parse("<!DOCTYPE feed [<!ENTITY far SYSTEM '" + plain + "/entity'>]><feed><title>a&far;b</title><x>c</x></feed>", root.getContentHandler());
                return titles.toString();
        }
    }

    void report(String name, String way) {
        String outcome;
        try {
            outcome = attempt(way);
        } catch (Exception e) {
            outcome = e.getClass().getSimpleName();
        }
        final String text = name + ": " + outcome;
        Log.i("Client", text);
        runOnUiThread(new Runnable() {
            public void run() { shown.append(text + "\n"); }
        });
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(shown = new TextView(this));
        ConnectivityManager manager = getSystemService(ConnectivityManager.class);
        Log.i("Client", "connected: " + (manager.getActiveNetworkInfo() != null));
        manager.registerDefaultNetworkCallback(new ConnectivityManager.NetworkCallback() {
            public void onAvailable(Network network) { Log.i("Callback", "available"); }
            public void onLost(Network network) { Log.i("Callback", "lost"); }
        });
        registerReceiver(new BroadcastReceiver() {
            public void onReceive(Context context, Intent intent) { Log.i("Broadcast", "none " + intent.getBooleanExtra("noConnectivity", false)); }
        }, new IntentFilter(ConnectivityManager.CONNECTIVITY_ACTION));
        report("main", "http");
        new Thread() {
            public void run() {
                for (String way : WAYS) report(way, way);
                Log.i("Done", "client");
            }
        }.start();
    }
}
