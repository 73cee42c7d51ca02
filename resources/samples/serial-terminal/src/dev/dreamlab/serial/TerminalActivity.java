package dev.dreamlab.serial;

import android.app.Activity;
import android.app.AlertDialog;
import android.app.PendingIntent;
import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.DialogInterface;
import android.content.Intent;
import android.content.IntentFilter;
import android.hardware.usb.UsbDevice;
import android.hardware.usb.UsbManager;
import android.os.Build;
import android.os.Bundle;
import android.view.KeyEvent;
import android.view.View;
import android.widget.ListView;
import android.widget.TextView;

/** A terminal for the first USB serial device that is plugged in. */
public class TerminalActivity extends Activity
    implements View.OnClickListener, TextView.OnEditorActionListener, SerialPort.Listener {
  private static final String ANSWER = "dev.dreamlab.serial.ANSWER";
  private static final String[] BAUD_RATES = {"9600", "19200", "38400", "57600", "115200", "230400"};
  private static final int[] CONTROLS = {R.id.header, R.id.baud, R.id.dtr, R.id.rts, R.id.hex, R.id.clear, R.id.send};
  /** Context's constant, which is newer than the SDK that this is built with. */
  private static final int NOT_EXPORTED = 4;

  private final Transcript transcript = new Transcript();
  private UsbManager manager;
  private SerialPort port;
  private int baudRate = 115200;
  private long sent;
  private long received;

  private final BroadcastReceiver changes = new BroadcastReceiver() {
    @Override
    public void onReceive(Context context, Intent intent) {
      boolean detached = UsbManager.ACTION_USB_DEVICE_DETACHED.equals(intent.getAction());
      if (detached && port != null && port.device.equals(intent.getParcelableExtra(UsbManager.EXTRA_DEVICE))) {
        port.close();
        port = null;
        transcript.note(getString(R.string.disconnected));
      }
      connect(false);
    }
  };

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    setContentView(R.layout.terminal);
    manager = (UsbManager) getSystemService(USB_SERVICE);
    ((ListView) findViewById(R.id.lines)).setAdapter(transcript);
    for (int id : CONTROLS) findViewById(id).setOnClickListener(this);
    text(R.id.input).setOnEditorActionListener(this);
    text(R.id.dtr).setActivated(true);
    text(R.id.rts).setActivated(true);
    configure();
    showHex(false);

    IntentFilter filter = new IntentFilter(ANSWER);
    filter.addAction(UsbManager.ACTION_USB_DEVICE_ATTACHED);
    filter.addAction(UsbManager.ACTION_USB_DEVICE_DETACHED);
    if (Build.VERSION.SDK_INT >= 33) registerReceiver(changes, filter, NOT_EXPORTED);
    else registerReceiver(changes, filter);
    connect(true);
  }

  /** The user has chosen this app for a device that was plugged in. */
  @Override
  protected void onNewIntent(Intent intent) {
    connect(false);
  }

  @Override
  protected void onDestroy() {
    unregisterReceiver(changes);
    if (port != null) port.close();
    super.onDestroy();
  }

  @Override
  public void onClick(View view) {
    int id = view.getId();
    if (id == R.id.header) {
      connect(true);
    } else if (id == R.id.baud) {
      chooseBaudRate();
    } else if (id == R.id.hex) {
      showHex(!view.isActivated());
    } else if (id == R.id.clear) {
      transcript.clear();
    } else if (id == R.id.send) {
      send();
    } else {
      view.setActivated(!view.isActivated());
      configure();
    }
  }

  @Override
  public boolean onEditorAction(TextView view, int action, KeyEvent event) {
    if (event == null || event.getAction() == KeyEvent.ACTION_DOWN) send();
    return true;
  }

  @Override
  public void onReceived(byte[] bytes) {
    received += bytes.length;
    transcript.add(Transcript.Kind.RECEIVED, bytes);
    showTotals();
  }

  @Override
  public void onRefused() {
    transcript.note(getString(R.string.refused));
  }

  private void connect(boolean mayAsk) {
    if (port != null) return;
    UsbDevice device = null;
    for (UsbDevice each : manager.getDeviceList().values()) {
      if (device == null && Chip.of(each) != null) device = each;
    }
    if (device == null) {
      showState(null, R.string.plug_in);
    } else if (!manager.hasPermission(device)) {
      showState(device, R.string.not_allowed);
      Intent answer = new Intent(ANSWER).setPackage(getPackageName());
      if (mayAsk) {
        manager.requestPermission(device, PendingIntent.getBroadcast(this, 0, answer, PendingIntent.FLAG_IMMUTABLE));
      }
    } else {
      port = SerialPort.open(manager, device, this);
      showState(device, R.string.busy);
      if (port == null) return;
      sent = received = 0;
      transcript.note(getString(R.string.connected));
      configure();
      showTotals();
    }
  }

  private void send() {
    if (port == null) return;
    String line = text(R.id.input).getText().toString();
    byte[] bytes = text(R.id.hex).isActivated() ? parseHex(line) : (line + "\r\n").getBytes();
    if (bytes == null) {
      transcript.note(getString(R.string.bad_hex));
      return;
    }
    port.write(bytes);
    sent += bytes.length;
    transcript.add(Transcript.Kind.SENT, bytes);
    text(R.id.input).setText("");
    showTotals();
  }

  private static byte[] parseHex(String line) {
    String digits = line.replace(" ", "");
    if (!digits.matches("([0-9a-fA-F]{2})+")) return null;
    byte[] bytes = new byte[digits.length() / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(digits.substring(2 * i, 2 * i + 2), 16);
    }
    return bytes;
  }

  private void chooseBaudRate() {
    new AlertDialog.Builder(this)
        .setTitle(R.string.baud_rate)
        .setItems(BAUD_RATES, new DialogInterface.OnClickListener() {
          @Override
          public void onClick(DialogInterface dialog, int which) {
            baudRate = Integer.parseInt(BAUD_RATES[which]);
            configure();
          }
        })
        .show();
  }

  private void configure() {
    text(R.id.baud).setText(String.valueOf(baudRate));
    if (port != null) port.configure(baudRate, text(R.id.dtr).isActivated(), text(R.id.rts).isActivated());
  }

  private void showHex(boolean hex) {
    text(R.id.hex).setActivated(hex);
    text(R.id.input).setHint(hex ? R.string.hex_hint : R.string.text_hint);
    transcript.showHex(hex);
  }

  private void showState(UsbDevice device, int status) {
    text(R.id.title).setText(device == null ? getString(R.string.no_device) : nameOf(device));
    text(R.id.status).setText(status);
    findViewById(R.id.light).setActivated(port != null);
    text(R.id.send).setActivated(port != null);
    text(R.id.send).setEnabled(port != null);
  }

  private void showTotals() {
    if (port == null) return;
    int vendor = port.device.getVendorId();
    int product = port.device.getProductId();
    text(R.id.status).setText(getString(R.string.summary, port.chip.name, vendor, product, sent, received));
  }

  private static String nameOf(UsbDevice device) {
    String product = Build.VERSION.SDK_INT >= 21 ? device.getProductName() : null;
    return product == null ? device.getDeviceName() : product;
  }

  private TextView text(int id) {
    return (TextView) findViewById(id);
  }
}
