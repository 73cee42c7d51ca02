package test.bluetooth;

import android.app.Activity;
import android.bluetooth.BluetoothAdapter;
import android.content.Intent;
import android.os.Bundle;
import android.os.Looper;
import android.util.Log;
import android.view.KeyEvent;
import android.widget.EditText;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Runs the lines that are typed when Enter is pressed. "Gatt.read 2a19" calls that method, and logs its result. */
public class Main extends Activity {
    static Main activity;
    private final Map<String, Object> parts = new HashMap<>();
    private EditText input;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        activity = this;
        input = new EditText(this);
        setContentView(input);
        input.requestFocus();
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        if (event.getKeyCode() != KeyEvent.KEYCODE_ENTER) return super.dispatchKeyEvent(event);
        if (event.getAction() == KeyEvent.ACTION_UP) return true;
        for (String line : input.getText().toString().split(";")) run(line.trim().split(" "));
        input.setText("");
        return true;
    }

    @Override
    protected void onActivityResult(int request, int result, Intent data) {
        log("result " + result);
    }

    private void run(String[] words) {
        String[] name = words[0].split("\\.");
        Object[] arguments = new Object[words.length - 1];
        Class<?>[] types = new Class<?>[arguments.length];
        for (int index = 0; index < arguments.length; index++) {
            arguments[index] = words[index + 1];
            types[index] = String.class;
        }
        try {
            if (!parts.containsKey(name[0])) parts.put(name[0], Class.forName("test.bluetooth." + name[0]).newInstance());
            Method method = parts.get(name[0]).getClass().getMethod(name[1], types);
            Object result = method.invoke(parts.get(name[0]), arguments);
            if (method.getReturnType() != void.class) log(name[1] + ": " + result);
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof Error) throw (Error) failure.getCause();
            log(failure.getCause().toString());
        } catch (Exception failure) {
            throw new RuntimeException(failure);
        }
    }

    static BluetoothAdapter adapter() {
        return BluetoothAdapter.getDefaultAdapter();
    }

    static void log(String line) {
        Log.i("radio", line);
    }

    static String thread() {
        return Looper.myLooper() == null ? "binder" : Thread.currentThread().getName();
    }

    static UUID uuid(String text) {
        return UUID.fromString(text.length() == 4 ? "0000" + text + "-0000-1000-8000-00805f9b34fb" : text);
    }

    static String brief(UUID uuid) {
        return uuid.toString().substring(4, 8);
    }

    static String hex(byte[] bytes) {
        if (bytes == null) return "null";
        StringBuilder text = new StringBuilder();
        for (byte each : bytes) text.append(String.format("%02x", each));
        return text.toString();
    }

    static byte[] bytes(String hex) {
        byte[] bytes = new byte[hex.length() / 2];
        for (int at = 0; at < bytes.length; at++) bytes[at] = (byte) Integer.parseInt(hex.substring(2 * at, 2 * at + 2), 16);
        return bytes;
    }
}
