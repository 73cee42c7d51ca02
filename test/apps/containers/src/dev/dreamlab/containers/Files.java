package dev.dreamlab.containers;

import static android.media.MediaMetadataRetriever.*;

import android.graphics.*;
import android.media.*;
import android.util.Base64;
import java.nio.*;
import java.util.*;
import java.util.zip.CRC32;

public class Files extends Checks {
  static final UUID CLEAR_KEY = UUID.fromString("1077efec-c0b2-4d02-ace3-3c1e52e2fb4b");
  static final UUID WIDEVINE = UUID.fromString("edef8ba9-79d6-4ace-a3c8-27dcd51d21ed");
  static final String LICENCE =
      "{\"keys\":[{\"kty\":\"oct\",\"kid\":\"ASNFZ4mrze8BI0VniavN7w\",\"k\":\"ABEiM0RVZneImaq7zN3u_w\"}]}";

  String names() {
    String only = getIntent().getStringExtra("only");
    return only != null ? only
        : "tracks fragments seeks smallBuffer noMedia remux earlyWrite clipTags songTags frames "
            + "missingFile pssh cryptoInfo schemes widevine keyRequest badLicence noKey "
            + "decryptedFragments decryptedVideo regions outside recycled noImage";
  }

  MediaExtractor open(String path, int... tracks) throws Exception {
    MediaExtractor extractor = new MediaExtractor();
    extractor.setDataSource(path.startsWith("/") ? path : path(path));
    for (int track : tracks) extractor.selectTrack(track);
    return extractor;
  }

  /** The count of a track's samples, and a checksum of them. */
  String digest(String path, int track) throws Exception {
    MediaExtractor extractor = open(path, track);
    ByteBuffer buffer = ByteBuffer.allocate(4096);
    CRC32 sum = new CRC32();
    int count = 0;
    for (int size; (size = extractor.readSampleData(buffer, 4)) >= 0; extractor.advance(), count++)
      sum.update(buffer.array(), buffer.position(), size);
    return count + "/" + sum.getValue();
  }

  public Object tracks() throws Exception {
    MediaExtractor extractor = open("clip.mp4");
    MediaFormat video = extractor.getTrackFormat(0), audio = extractor.getTrackFormat(1);
    return join(extractor.getTrackCount(), video.getString("mime"), video.getInteger("width"),
        video.getLong("durationUs"), audio.getString("mime"), audio.getInteger("sample-rate"),
        extractor.getSampleTime(), digest("clip.mp4", 0).split("/")[0], digest("clip.mp4", 1).split("/")[0]);
  }

  public Object fragments() throws Exception {
    return join(digest("fragmented.mp4", 0).equals(digest("clip.mp4", 0)),
        digest("fragmented.mp4", 1).equals(digest("clip.mp4", 1)));
  }

  public Object seeks() throws Exception {
    MediaExtractor extractor = open("clip.mp4", 0);
    List<Long> times = new ArrayList<>();
    for (int mode = 0; mode < 3; mode++) {
      extractor.seekTo(600000, mode);
      times.add(extractor.getSampleTime());
    }
    return join(times, extractor.getSampleFlags(), extractor.advance(), extractor.getSampleFlags());
  }

  public Object smallBuffer() throws Exception {
    return open("clip.mp4", 0).readSampleData(ByteBuffer.allocate(2), 0);
  }

  public Object noMedia() throws Exception {
    return open("halves.png");
  }

  public Object remux() throws Exception {
    MediaExtractor extractor = open("fragmented.mp4", 0, 1);
    String path = getFileStreamPath("muxed.mp4").getPath();
    MediaMuxer muxer = new MediaMuxer(path, MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4);
    for (int track = 0; track < 2; track++) muxer.addTrack(extractor.getTrackFormat(track));
    muxer.setOrientationHint(90);
    muxer.start();
    ByteBuffer buffer = ByteBuffer.allocateDirect(4096);
    MediaCodec.BufferInfo info = new MediaCodec.BufferInfo();
    for (int size; (size = extractor.readSampleData(buffer, 8)) >= 0; extractor.advance()) {
      info.set(8, size, extractor.getSampleTime() + 5000000, extractor.getSampleFlags());
      muxer.writeSampleData(extractor.getSampleTrackIndex(), buffer, info);
    }
    muxer.stop();
    muxer.release();
    MediaMetadataRetriever retriever = retriever(path);
    Bitmap frame = retriever.getFrameAtTime(600000, OPTION_PREVIOUS_SYNC);
    return join(digest(path, 1).equals(digest("clip.mp4", 1)),
        retriever.extractMetadata(METADATA_KEY_VIDEO_ROTATION), describe(frame));
  }

  public Object earlyWrite() throws Exception {
    MediaMuxer muxer = new MediaMuxer(getFileStreamPath("empty.mp4").getPath(), 0);
    int track = muxer.addTrack(open("clip.mp4").getTrackFormat(0));
    muxer.writeSampleData(track, ByteBuffer.allocate(1), new MediaCodec.BufferInfo());
    return "written";
  }

  static MediaMetadataRetriever retriever(String path) {
    MediaMetadataRetriever retriever = new MediaMetadataRetriever();
    retriever.setDataSource(path);
    return retriever;
  }

  static List<String> values(MediaMetadataRetriever retriever, int... keys) {
    List<String> values = new ArrayList<>();
    for (int key : keys) values.add(retriever.extractMetadata(key));
    return values;
  }

  static String describe(Bitmap bitmap) {
    int pixel = bitmap.getPixel(bitmap.getWidth() - 1, 0);
    String colour = Color.red(pixel) > 200 ? "red" : Color.green(pixel) > 200 ? "lime"
        : Color.blue(pixel) > 200 ? "blue" : "other";
    return bitmap.getWidth() + "x" + bitmap.getHeight() + ":" + colour;
  }

  public Object clipTags() throws Exception {
    return values(retriever(path("clip.mp4")), METADATA_KEY_TITLE, METADATA_KEY_ARTIST,
        METADATA_KEY_COMPOSER, METADATA_KEY_MIMETYPE, METADATA_KEY_HAS_VIDEO, METADATA_KEY_VIDEO_HEIGHT,
        METADATA_KEY_NUM_TRACKS, METADATA_KEY_DURATION);
  }

  public Object songTags() throws Exception {
    MediaMetadataRetriever retriever = retriever(path("song.mp3"));
    byte[] cover = retriever.getEmbeddedPicture();
    return join(values(retriever, METADATA_KEY_TITLE, METADATA_KEY_ALBUM, METADATA_KEY_COMPOSER,
            METADATA_KEY_YEAR, METADATA_KEY_CD_TRACK_NUMBER, METADATA_KEY_HAS_VIDEO),
        describe(BitmapFactory.decodeByteArray(cover, 0, cover.length)), retriever.getFrameAtTime());
  }

  public Object frames() throws Exception {
    MediaMetadataRetriever retriever = retriever(path("clip.mp4"));
    return join(describe(retriever.getFrameAtTime(400000, OPTION_CLOSEST)),
        describe(retriever.getFrameAtTime(400000)),
        describe(retriever.getFrameAtTime(600000, OPTION_NEXT_SYNC)),
        ThumbnailUtils.createVideoThumbnail(path("clip.mp4"), 3).getWidth());
  }

  public Object missingFile() {
    return retriever("/no/such.mp4");
  }

  public Object pssh() throws Exception {
    Map<UUID, byte[]> info = open("dash.mp4").getPsshInfo();
    return join(info.containsKey(CLEAR_KEY), new String(info.get(WIDEVINE)), open("clip.mp4").getPsshInfo());
  }

  public Object cryptoInfo() throws Exception {
    MediaExtractor extractor = open("dash.mp4", 0);
    extractor.seekTo(9000000, MediaExtractor.SEEK_TO_PREVIOUS_SYNC);
    MediaCodec.CryptoInfo info = new MediaCodec.CryptoInfo();
    return join(extractor.getSampleCryptoInfo(info), extractor.getSampleFlags(), info.mode,
        info.numSubSamples, info.iv[7], info.key[1], open("clip.mp4", 0).getSampleCryptoInfo(info));
  }

  public Object schemes() {
    return join(MediaDrm.isCryptoSchemeSupported(CLEAR_KEY), MediaDrm.isCryptoSchemeSupported(WIDEVINE),
        MediaCrypto.isCryptoSchemeSupported(WIDEVINE));
  }

  public Object widevine() throws Exception {
    return new MediaDrm(WIDEVINE);
  }

  public Object keyRequest() throws Exception {
    // A pssh box, as a DASH manifest carries it.
    byte[] box = Base64.decode("AAAANHBzc2gBAAAAEHfv7MCyTQKs4zweUuL7SwAAAAEBI0VniavN7wEjRWeJq83vAAAAAA==", 0);
    MediaDrm drm = new MediaDrm(CLEAR_KEY);
    return new String(
        drm.getKeyRequest(drm.openSession(), box, "video/mp4", MediaDrm.KEY_TYPE_STREAMING, null).getData());
  }

  static MediaCrypto crypto(String licence) throws Exception {
    MediaDrm drm = new MediaDrm(CLEAR_KEY);
    byte[] session = drm.openSession();
    if (licence != null) drm.provideKeyResponse(session, licence.getBytes());
    return new MediaCrypto(CLEAR_KEY, session);
  }

  public Object badLicence() throws Exception {
    return crypto("{\"keys\":[null]}");
  }

  public Object noKey() throws Exception {
    try {
      return decode("dash.mp4", 0, crypto(null));
    } catch (MediaCodec.CryptoException error) {
      return error.getErrorCode();
    }
  }

  public Object decryptedFragments() throws Exception {
    return decode("dash.mp4", 0, crypto(LICENCE)).equals(decode("clip.mp4", 1, null));
  }

  public Object decryptedVideo() throws Exception {
    return decode("encrypted.mp4", 0, crypto(LICENCE)).equals(decode("clip.mp4", 0, null));
  }

  /** A checksum of all that a decoder makes of a track. */
  Long decode(String asset, int track, MediaCrypto crypto) throws Exception {
    MediaExtractor extractor = open(asset, track);
    MediaFormat format = extractor.getTrackFormat(track);
    MediaCodec codec = MediaCodec.createDecoderByType(format.getString("mime"));
    codec.configure(format, null, crypto, 0);
    codec.start();
    MediaCodec.CryptoInfo secret = new MediaCodec.CryptoInfo();
    MediaCodec.BufferInfo info = new MediaCodec.BufferInfo();
    CRC32 sum = new CRC32();
    int total = 0;
    for (boolean fed = false; (info.flags & MediaCodec.BUFFER_FLAG_END_OF_STREAM) == 0; ) {
      int in = fed ? -1 : codec.dequeueInputBuffer(0);
      if (in >= 0) {
        int size = extractor.readSampleData(codec.getInputBuffers()[in], 0);
        long time = extractor.getSampleTime();
        if (fed = size < 0) codec.queueInputBuffer(in, 0, 0, 0, MediaCodec.BUFFER_FLAG_END_OF_STREAM);
        else if (extractor.getSampleCryptoInfo(secret)) codec.queueSecureInputBuffer(in, 0, secret, time, 0);
        else codec.queueInputBuffer(in, 0, size, time, 0);
        extractor.advance();
      }
      int out = codec.dequeueOutputBuffer(info, 1000);
      if (out < 0) continue;
      ByteBuffer buffer = codec.getOutputBuffers()[out];
      byte[] bytes = new byte[info.size];
      ((Buffer) buffer).clear().position(info.offset);
      buffer.get(bytes);
      sum.update(bytes);
      total += bytes.length;
      codec.releaseOutputBuffer(out, false);
    }
    codec.release();
    if (total < 40000) throw new AssertionError();
    return sum.getValue();
  }

  BitmapRegionDecoder halves() throws Exception {
    return BitmapRegionDecoder.newInstance(getAssets().open("halves.png"), false);
  }

  public Object regions() throws Exception {
    BitmapFactory.Options options = new BitmapFactory.Options();
    options.inSampleSize = 2;
    BitmapRegionDecoder decoder = halves();
    return join(decoder.getWidth(), describe(decoder.decodeRegion(new Rect(8, 4, 28, 14), null)),
        describe(decoder.decodeRegion(new Rect(24, 0, 48, 32), options)), options.outMimeType);
  }

  public Object outside() throws Exception {
    return halves().decodeRegion(new Rect(64, 0, 70, 5), null);
  }

  public Object recycled() throws Exception {
    BitmapRegionDecoder decoder = halves();
    decoder.recycle();
    return decoder.getWidth();
  }

  public Object noImage() throws Exception {
    return BitmapRegionDecoder.newInstance(path("song.mp3"), false);
  }
}
