package test.home;

import android.app.Activity;
import android.net.TrafficStats;
import android.os.Bundle;
import android.util.Log;
import java.net.*;

public class Traffic extends Activity implements Runnable {
    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        new Thread(this).start();
    }

    public void run() {
        int uid = android.os.Process.myUid();
        try {
            InetAddress host = InetAddress.getByName("10.0.2.2");
            Socket socket = new Socket(host, getIntent().getIntExtra("http", 0));
            socket.getOutputStream().write(new byte[2000]);
            socket.close();
            DatagramSocket mailbox = new DatagramSocket();
            mailbox.send(new DatagramPacket(new byte[5], 5, host, getIntent().getIntExtra("udp", 0)));
            mailbox.close();
        } catch (java.io.IOException error) {
            throw new RuntimeException(error);
        }
        Log.i("Traffic", TrafficStats.getUidTcpTxBytes(uid) + " " + TrafficStats.getUidTcpTxSegments(uid) + " " + TrafficStats.getUidUdpTxBytes(uid)
            + " " + TrafficStats.getUidUdpTxPackets(uid) + " " + TrafficStats.getUidTxPackets(uid));
    }
}
