package dev.dreamlab.serial;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.BaseAdapter;
import android.widget.TextView;
import java.io.ByteArrayOutputStream;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;

/** The lines that have passed either way, shown as text or in hex. */
final class Transcript extends BaseAdapter {
  enum Kind {
    SENT("> ", R.color.sent),
    RECEIVED("< ", R.color.accent),
    NOTE("", R.color.muted);

    final String mark;
    final int color;

    Kind(String mark, int color) {
      this.mark = mark;
      this.color = color;
    }
  }

  private static final int MOST_LINES = 2000;
  private static final int LONGEST_LINE = 256;

  private static final class Line {
    final Kind kind;
    final Date time = new Date();
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Line(Kind kind) {
      this.kind = kind;
    }
  }

  private final SimpleDateFormat clock = new SimpleDateFormat("HH:mm:ss", Locale.US);
  private final List<Line> lines = new ArrayList<>();
  private Line unfinished;
  private boolean hex;

  void add(Kind kind, byte[] bytes) {
    for (byte each : bytes) {
      if (unfinished == null || unfinished.kind != kind) {
        unfinished = new Line(kind);
        lines.add(unfinished);
      }
      unfinished.bytes.write(each);
      if (each == '\n' || unfinished.bytes.size() == LONGEST_LINE) unfinished = null;
    }
    if (kind != Kind.RECEIVED) unfinished = null;
    if (lines.size() > MOST_LINES) lines.subList(0, lines.size() - MOST_LINES).clear();
    notifyDataSetChanged();
  }

  void note(String text) {
    add(Kind.NOTE, text.getBytes());
  }

  void clear() {
    lines.clear();
    unfinished = null;
    notifyDataSetChanged();
  }

  void showHex(boolean hex) {
    this.hex = hex;
    notifyDataSetChanged();
  }

  @Override
  public int getCount() {
    return lines.size();
  }

  @Override
  public Object getItem(int position) {
    return lines.get(position);
  }

  @Override
  public long getItemId(int position) {
    return position;
  }

  @Override
  public View getView(int position, View row, ViewGroup parent) {
    if (row == null) row = LayoutInflater.from(parent.getContext()).inflate(R.layout.line, parent, false);
    Line line = lines.get(position);
    ((TextView) row.findViewById(R.id.time)).setText(clock.format(line.time));
    TextView text = (TextView) row.findViewById(R.id.text);
    text.setText(line.kind.mark + textOf(line));
    text.setTextColor(row.getResources().getColor(line.kind.color));
    return row;
  }

  private String textOf(Line line) {
    if (!hex || line.kind == Kind.NOTE) {
      return line.bytes.toString().replaceAll("[\\r\\n]", "").replaceAll("\\p{Cntrl}", "·");
    }
    StringBuilder digits = new StringBuilder();
    for (byte each : line.bytes.toByteArray()) digits.append(String.format("%02x ", each));
    return digits.toString().trim();
  }
}
