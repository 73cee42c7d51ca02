package dev.dreamlab.containers;

import android.net.rtp.*;
import android.net.sip.*;
import android.os.Parcel;
import java.net.*;
import java.util.*;

/** RTP between a group and plain sockets of the same device, which play the peers. */
public class Calls extends Checks {
  String names() {
    return "codecs busy unassociated clashingTypes mixing oneWay dtmf profile badUri badPort manager";
  }

  static class Peer {
    final InetAddress here = InetAddress.getByName("127.0.0.1");
    final DatagramSocket socket = new DatagramSocket();
    final AudioStream stream = new AudioStream(here);

    Peer(AudioGroup group, AudioCodec codec, int mode) throws Exception {
      socket.setSoTimeout(1);
      stream.setCodec(codec);
      stream.setDtmfType(101);
      stream.setMode(mode);
      stream.associate(here, socket.getLocalPort());
      stream.join(group);
    }

    /** Sends a packet that is all one code, after one that is no RTP. */
    void say(int code) throws Exception {
      byte[] bytes = new byte[12 + 800];
      socket.send(new DatagramPacket(bytes, 5, here, stream.getLocalPort()));
      Arrays.fill(bytes, 12, bytes.length, (byte) code);
      bytes[0] = (byte) 0x80;
      bytes[1] = (byte) stream.getCodec().type;
      socket.send(new DatagramPacket(bytes, bytes.length, here, stream.getLocalPort()));
    }

    List<byte[]> packets() throws Exception {
      List<byte[]> packets = new ArrayList<>();
      try {
        for (;;) {
          DatagramPacket packet = new DatagramPacket(new byte[200], 200);
          socket.receive(packet);
          packets.add(packet.getData());
        }
      } catch (SocketTimeoutException end) {
        return packets;
      }
    }

    Set<String> heard() throws Exception {
      Set<String> codes = new TreeSet<>();
      for (byte[] packet : packets()) codes.add(Integer.toHexString(packet[12] & 0xff));
      return codes;
    }
  }

  public Object codecs() {
    return join(AudioCodec.getCodecs().length, AudioCodec.getCodec(8, null, null).rtpmap,
        AudioCodec.getCodec(100, "pcmu/8000/1", null).type, AudioCodec.getCodec(96, "opus/48000", null));
  }

  public Object busy() throws Exception {
    AudioGroup group = new AudioGroup();
    AudioStream stream = new Peer(group, AudioCodec.PCMU, 0).stream;
    try {
      stream.release();
      return "released";
    } catch (IllegalStateException error) {
      int count = group.getStreams().length;
      group.clear();
      return join(error.getMessage(), count, stream.isBusy(), stream.getLocalPort() % 2);
    }
  }

  public Object unassociated() throws Exception {
    new AudioStream(InetAddress.getByName("127.0.0.1")).join(new AudioGroup());
    return "joined";
  }

  public Object clashingTypes() throws Exception {
    new Peer(null, AudioCodec.getCodec(101, "PCMU/8000", null), 0);
    return "set";
  }

  public Object mixing() throws Exception {
    AudioGroup group = new AudioGroup();
    Peer one = new Peer(group, AudioCodec.PCMU, 0), two = new Peer(group, AudioCodec.PCMU, 0);
    Peer three = new Peer(group, AudioCodec.PCMA, 0);
    one.say(0xc0);
    two.say(0xb0);
    Thread.sleep(300);
    group.clear();
    return join(one.heard(), two.heard(), three.heard());
  }

  public Object oneWay() throws Exception {
    AudioGroup group = new AudioGroup();
    Peer unheard = new Peer(group, AudioCodec.PCMU, RtpStream.MODE_SEND_ONLY);
    Peer untold = new Peer(group, AudioCodec.PCMU, RtpStream.MODE_RECEIVE_ONLY);
    Peer other = new Peer(group, AudioCodec.PCMU, RtpStream.MODE_NORMAL);
    unheard.say(0xc0);
    untold.say(0xb0);
    Thread.sleep(300);
    group.clear();
    return join(unheard.heard(), untold.heard(), other.heard());
  }

  public Object dtmf() throws Exception {
    AudioGroup group = new AudioGroup();
    Peer peer = new Peer(group, AudioCodec.PCMU, 0);
    group.sendDtmf(5);
    group.sendDtmf(11);
    Thread.sleep(500);
    group.clear();
    Set<Integer> starts = new HashSet<>();
    List<String> marks = new ArrayList<>();
    for (byte[] packet : peer.packets()) {
      if ((packet[1] & 0x7f) != 101) continue;
      java.nio.ByteBuffer view = java.nio.ByteBuffer.wrap(packet);
      starts.add(view.getInt(4));
      if (packet[1] < 0) marks.add("start " + packet[12]);
      if (packet[13] < 0) marks.add("" + view.getShort(14));
    }
    return join(starts.size(), marks);
  }

  public Object profile() throws Exception {
    Parcel parcel = Parcel.obtain();
    parcel.writeParcelable(new SipProfile.Builder("ann", "example.org").setAuthUserName("1001")
        .setPassword("secret").setPort(5070).setProtocol("tcp").build(), 0);
    parcel.setDataPosition(0);
    SipProfile copy = parcel.readParcelable(null);
    SipProfile parsed = new SipProfile.Builder("sip:bob@example.org").build();
    return join(copy.getUriString(), copy.getAuthUserName(), copy.getPassword(), parsed.getUserName(),
        parsed.getSipDomain(), parsed.getPort());
  }

  public Object badUri() throws Exception {
    return new SipProfile.Builder("sip:two words@");
  }

  public Object badPort() throws Exception {
    return new SipProfile.Builder("a", "b").setPort(70000);
  }

  public Object manager() {
    return join(SipManager.isApiSupported(this), SipManager.isVoipSupported(this), SipManager.newInstance(this),
        getPackageManager().hasSystemFeature("android.software.sip"));
  }
}
