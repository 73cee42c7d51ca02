package test.events;

import android.os.Parcel;
import android.os.Parcelable;

/** An extra that only the app's own class loader can read. */
public class Note implements Parcelable {
  public static final Creator<Note> CREATOR =
      new Creator<Note>() {
        public Note createFromParcel(Parcel parcel) {
          return new Note(parcel.readString());
        }

        public Note[] newArray(int size) {
          return new Note[size];
        }
      };

  final String text;

  Note(String text) {
    this.text = text;
  }

  public int describeContents() {
    return 0;
  }

  public void writeToParcel(Parcel parcel, int flags) {
    parcel.writeString(text);
  }
}
