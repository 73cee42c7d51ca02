package lab.playing;

import static android.os.SystemClock.sleep;
import static lab.playing.Console.say;

import android.graphics.*;
import android.media.*;
import android.opengl.*;
import android.view.Surface;
import java.io.*;
import java.nio.*;
import java.util.*;

class Encoding {
    static class Packet {
        byte[] data;
        long timeUs;
        int flags;
    }

    /** Takes what is ready, or else all up to the end of the stream. */
    static void drain(MediaCodec codec, List<Packet> packets, boolean toEnd) {
        MediaCodec.BufferInfo info = new MediaCodec.BufferInfo();
        for (;;) {
            int index = codec.dequeueOutputBuffer(info, toEnd ? -1 : 0);
            if (index == MediaCodec.INFO_TRY_AGAIN_LATER) return;
            if (index < 0) continue;
            Packet packet = new Packet();
            packet.data = new byte[info.size];
            packet.timeUs = info.presentationTimeUs;
            packet.flags = info.flags;
            codec.getOutputBuffers()[index].get(packet.data);
            codec.releaseOutputBuffer(index, false);
            if ((info.flags & MediaCodec.BUFFER_FLAG_END_OF_STREAM) != 0) return;
            packets.add(packet);
        }
    }

    static void feed(MediaCodec codec, byte[] data, long timeUs, int flags) {
        int index = codec.dequeueInputBuffer(-1);
        codec.getInputBuffers()[index].put(data);
        codec.queueInputBuffer(index, 0, data.length, timeUs, flags);
    }

    static MediaCodec videoEncoder() throws IOException {
        return videoEncoder("video/avc");
    }

    static MediaCodec videoEncoder(String mime) throws IOException {
        MediaFormat format = MediaFormat.createVideoFormat(mime, 120, 90);
        format.setInteger("color-format", MediaCodecInfo.CodecCapabilities.COLOR_FormatSurface);
        format.setInteger("bitrate", 200000);
        format.setInteger("frame-rate", 5);
        format.setInteger("i-frame-interval", 1);
        MediaCodec codec = MediaCodec.createEncoderByType(mime);
        codec.configure(format, null, null, MediaCodec.CONFIGURE_FLAG_ENCODE);
        return codec;
    }

    /** Five red pictures, then five blue ones. */
    static void paint(Surface surface) {
        for (int frame = 0; frame < 10; frame++) {
            Canvas canvas = surface.lockCanvas(null);
            canvas.drawColor(frame < 5 ? Color.RED : Color.BLUE);
            surface.unlockCanvasAndPost(canvas);
            sleep(100);
        }
    }

    static List<Packet> save(MediaCodec encoder, File file) throws IOException {
        List<Packet> packets = new ArrayList<Packet>();
        encoder.signalEndOfInputStream();
        drain(encoder, packets, true);
        encoder.release();
        OutputStream out = new FileOutputStream(file);
        for (Packet packet : packets) out.write(packet.data);
        out.close();
        return packets;
    }

    public static void encodeCanvas(Console app, String file) throws IOException {
        MediaCodec encoder = videoEncoder();
        Surface surface = encoder.createInputSurface();
        encoder.start();
        paint(surface);
        List<Packet> packets = save(encoder, app.getFileStreamPath("canvas.h264"));
        MediaCodec decoder = MediaCodec.createDecoderByType("video/avc");
        decoder.configure(MediaFormat.createVideoFormat("video/avc", 120, 90), null, null, 0);
        decoder.start();
        List<Packet> pictures = new ArrayList<Packet>();
        for (Packet packet : packets) {
            feed(decoder, packet.data, packet.timeUs, packet.flags);
            drain(decoder, pictures, false);
        }
        String colors = "";
        for (Packet picture : pictures) colors += (picture.data[120 * 90] & 255) > 200 ? "b" : "r";
        say(colors + " at " + decoder.getOutputFormat().getInteger("width") + "x" + decoder.getOutputFormat().getInteger("height"));
    }

    /** Writes the frames in the plain IVF container. */
    public static void encodeVp8(Console app, String file) throws IOException {
        MediaCodec encoder = videoEncoder("video/x-vnd.on2.vp8");
        Surface surface = encoder.createInputSurface();
        encoder.start();
        paint(surface);
        List<Packet> packets = new ArrayList<Packet>();
        encoder.signalEndOfInputStream();
        drain(encoder, packets, true);
        encoder.release();
        ByteBuffer ivf = ByteBuffer.allocate(100000).order(ByteOrder.LITTLE_ENDIAN);
        ivf.put("DKIF".getBytes()).putShort((short) 0).putShort((short) 32).put("VP80".getBytes());
        ivf.putShort((short) 120).putShort((short) 90).putInt(1000).putInt(1).putInt(packets.size()).putInt(0);
        for (Packet packet : packets) ivf.putInt(packet.data.length).putLong(packet.timeUs / 1000).put(packet.data);
        OutputStream out = new FileOutputStream(app.getFileStreamPath("canvas.ivf"));
        out.write(ivf.array(), 0, ivf.position());
        out.close();
    }

    public static void encodeGl(Console app, String file) throws IOException {
        MediaCodec encoder = videoEncoder();
        EGLDisplay display = EGL14.eglGetDisplay(EGL14.EGL_DEFAULT_DISPLAY);
        EGL14.eglInitialize(display, new int[1], 0, new int[1], 0);
        EGLConfig[] configs = new EGLConfig[1];
        int[] wanted = {EGL14.EGL_RED_SIZE, 8, EGL14.EGL_RENDERABLE_TYPE, EGL14.EGL_OPENGL_ES2_BIT, 0x3142, 1, EGL14.EGL_NONE};
        EGL14.eglChooseConfig(display, wanted, 0, configs, 0, 1, new int[1], 0);
        int[] version = {EGL14.EGL_CONTEXT_CLIENT_VERSION, 2, EGL14.EGL_NONE};
        EGLContext context = EGL14.eglCreateContext(display, configs[0], EGL14.EGL_NO_CONTEXT, version, 0);
        EGLSurface surface = EGL14.eglCreateWindowSurface(display, configs[0], encoder.createInputSurface(), new int[] {EGL14.EGL_NONE}, 0);
        EGL14.eglMakeCurrent(display, surface, surface, context);
        encoder.start();
        for (int frame = 0; frame < 10; frame++) {
            GLES20.glClearColor(frame < 5 ? 1 : 0, 0, frame < 5 ? 0 : 1, 1);
            GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
            EGLExt.eglPresentationTimeANDROID(display, surface, frame * 200000000L);
            EGL14.eglSwapBuffers(display, surface);
        }
        List<Packet> packets = save(encoder, app.getFileStreamPath("gl.h264"));
        say("last at " + packets.get(packets.size() - 1).timeUs);
    }

    /** Encodes by polling, and decodes with a callback. */
    public static void encodeSound(Console app, String file) throws IOException {
        MediaFormat format = MediaFormat.createAudioFormat("audio/mp4a-latm", 16000, 1);
        format.setInteger("bitrate", 32000);
        MediaCodecList list = new MediaCodecList(MediaCodecList.ALL_CODECS);
        say("HEVC " + list.findDecoderForFormat(MediaFormat.createVideoFormat("video/hevc", 64, 64)));
        MediaCodec encoder = MediaCodec.createByCodecName(list.findEncoderForFormat(format));
        encoder.configure(format, null, null, MediaCodec.CONFIGURE_FLAG_ENCODE);
        encoder.start();
        ByteBuffer pcm = ByteBuffer.allocate(32000).order(ByteOrder.LITTLE_ENDIAN);
        pcm.asShortBuffer().put(Sounds.sine(500, 16000, 16000));
        feed(encoder, pcm.array(), 0, MediaCodec.BUFFER_FLAG_END_OF_STREAM);
        final LinkedList<Packet> packets = new LinkedList<Packet>();
        drain(encoder, packets, true);
        packets.removeFirst();
        MediaCodec decoder = MediaCodec.createDecoderByType("audio/mp4a-latm");
        decoder.setCallback(new MediaCodec.Callback() {
            int rises, last;

            public void onInputBufferAvailable(MediaCodec codec, int index) {
                Packet packet = packets.poll();
                if (packet == null) return;
                codec.getInputBuffer(index).put(packet.data);
                codec.queueInputBuffer(index, 0, packet.data.length, packet.timeUs, packets.isEmpty() ? MediaCodec.BUFFER_FLAG_END_OF_STREAM : 0);
            }

            public void onOutputBufferAvailable(MediaCodec codec, int index, MediaCodec.BufferInfo info) {
                for (ShortBuffer samples = codec.getOutputBuffer(index).asShortBuffer(); samples.hasRemaining(); ) {
                    int value = samples.get();
                    if (last < 8000 && value >= 8000) rises++;
                    last = value;
                }
                codec.releaseOutputBuffer(index, false);
                if ((info.flags & MediaCodec.BUFFER_FLAG_END_OF_STREAM) != 0) say(Sounds.tens(rises) + " waves");
            }

            public void onOutputFormatChanged(MediaCodec codec, MediaFormat format) {
                say(format.getString("mime") + " " + format.getInteger("sample-rate"));
            }

            public void onError(MediaCodec codec, MediaCodec.CodecException error) {
                throw error;
            }
        });
        decoder.configure(encoder.getOutputFormat(), null, null, 0);
        decoder.start();
    }

    public static void recordCamera(Console app, String file) throws IOException {
        MediaRecorder recorder = new MediaRecorder();
        recorder.setAudioSource(MediaRecorder.AudioSource.CAMCORDER);
        recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
        recorder.setProfile(CamcorderProfile.get(CamcorderProfile.QUALITY_LOW));
        recorder.setMaxDuration(500);
        recorder.setOutputFile(app.getFileStreamPath("camera.mp4").getPath());
        recorder.setOnInfoListener(new MediaRecorder.OnInfoListener() {
            public void onInfo(MediaRecorder recorder, int what, int extra) {
                say("info " + what);
            }
        });
        recorder.prepare();
        recorder.start();
    }

    public static void recordVoice(Console app, String file) throws IOException {
        boolean raw = file.endsWith(".amr");
        MediaRecorder recorder = new MediaRecorder();
        recorder.setAudioSource(MediaRecorder.AudioSource.MIC);
        recorder.setOutputFormat(raw ? MediaRecorder.OutputFormat.AMR_NB : MediaRecorder.OutputFormat.THREE_GPP);
        recorder.setAudioEncoder(MediaRecorder.AudioEncoder.AMR_NB);
        if (raw) recorder.setAudioEncodingBitRate(7400);
        recorder.setOutputFile(app.getFileStreamPath(file).getPath());
        recorder.prepare();
        recorder.start();
        android.os.SystemClock.sleep(1000);
        recorder.stop();
        MediaPlayer player = MediaPlayer.create(app, android.net.Uri.fromFile(app.getFileStreamPath(file)));
        say("lasts " + Math.round(player.getDuration() / 100f) * 100);
    }

    public static void record(Console app, String file) throws IOException {
        MediaRecorder recorder = new MediaRecorder();
        try { recorder.start(); } catch (IllegalStateException error) { say("not prepared"); }
        recorder.setAudioSource(MediaRecorder.AudioSource.MIC);
        recorder.setVideoSource(MediaRecorder.VideoSource.SURFACE);
        recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
        recorder.setAudioEncoder(MediaRecorder.AudioEncoder.AAC);
        recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264);
        recorder.setAudioSamplingRate(16000);
        recorder.setVideoSize(120, 90);
        recorder.setOutputFile(app.getFileStreamPath("recorded.mp4").getPath());
        recorder.prepare();
        recorder.start();
        paint(recorder.getSurface());
        say("amplitude " + recorder.getMaxAmplitude() / 1000);
        recorder.stop();
        MediaPlayer player = MediaPlayer.create(app, android.net.Uri.fromFile(app.getFileStreamPath("recorded.mp4")));
        say("plays at " + player.getVideoWidth() + "x" + player.getVideoHeight());
    }
}
