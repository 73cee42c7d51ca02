package dev.dreamlab.containers;

import android.graphics.BitmapRegionDecoder;
import android.media.*;
import android.net.sip.SipProfile;

/** What a device of level 10 has, and what it has not. */
public class Levels extends Checks {
  String names() {
    return "region user authUser rtp extractor";
  }

  public Object region() throws Exception {
    return BitmapRegionDecoder.newInstance(path("halves.png"), false).getHeight();
  }

  public Object user() throws Exception {
    return new SipProfile.Builder("ann", "example.org").build().getUserName();
  }

  public Object authUser() throws Exception {
    return new SipProfile.Builder("ann", "example.org").build().getAuthUserName();
  }

  public Object rtp() {
    return new android.net.rtp.AudioGroup().getMode();
  }

  public Object extractor() {
    return new MediaExtractor().getTrackCount();
  }
}
