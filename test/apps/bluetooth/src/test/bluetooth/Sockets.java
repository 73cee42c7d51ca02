package test.bluetooth;

import static test.bluetooth.Main.*;

import android.bluetooth.BluetoothDevice;
import android.bluetooth.BluetoothServerSocket;
import android.bluetooth.BluetoothSocket;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;

public class Sockets {
    private BluetoothDevice device;
    private volatile BluetoothSocket socket;

    private abstract static class Task extends Thread {
        abstract void work() throws IOException;

        @Override
        public void run() {
            try {
                work();
            } catch (IOException failure) {
                log(failure.getMessage());
            }
        }
    }

    public void choose() { device = adapter().getBondedDevices().iterator().next(); }
    public void send(String text) throws IOException { socket.getOutputStream().write(text.getBytes()); }
    public void close() throws IOException { socket.close(); }

    public void connect(String service, String kind) throws IOException {
        socket = kind.equals("secure")
                ? device.createRfcommSocketToServiceRecord(uuid(service))
                : device.createInsecureRfcommSocketToServiceRecord(uuid(service));
        new Task() {
            @Override
            void work() throws IOException {
                socket.connect();
                receive();
            }
        }.start();
    }

    public void listen(String service, String kind, final String millis) throws IOException {
        final BluetoothServerSocket server = kind.equals("secure")
                ? adapter().listenUsingRfcommWithServiceRecord("test", uuid(service))
                : adapter().listenUsingInsecureRfcommWithServiceRecord("test", uuid(service));
        new Task() {
            @Override
            void work() throws IOException {
                socket = server.accept(Integer.parseInt(millis));
                server.close();
                receive();
            }
        }.start();
    }

    public Object echo(String size) throws IOException {
        byte[] sent = new byte[Integer.parseInt(size)];
        byte[] received = new byte[sent.length];
        new Random(1).nextBytes(sent);
        BluetoothSocket own = device.createRfcommSocketToServiceRecord(uuid("1101"));
        own.connect();
        for (int at = 0; at < sent.length; at += 1000) own.getOutputStream().write(sent, at, 1000);
        new DataInputStream(own.getInputStream()).readFully(received);
        own.close();
        return Arrays.equals(sent, received);
    }

    private void receive() throws IOException {
        log("connected to " + socket.getRemoteDevice().getName());
        byte[] buffer = new byte[100];
        for (;;) log("got " + new String(buffer, 0, socket.getInputStream().read(buffer)));
    }
}
