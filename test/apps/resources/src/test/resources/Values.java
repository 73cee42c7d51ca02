package test.resources;

import android.content.res.ColorStateList;
import android.content.res.Configuration;
import android.content.res.Resources;
import android.content.res.TypedArray;
import android.content.res.XmlResourceParser;
import android.os.Bundle;
import android.text.Spanned;
import android.text.style.StyleSpan;
import android.util.AttributeSet;
import android.util.TypedValue;
import android.util.Xml;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Locale;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;
import org.xmlpull.v1.XmlPullParserFactory;
import org.xmlpull.v1.XmlSerializer;

public class Values extends Reporter {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        try {
            values(getResources());
            styles(getResources());
            files(getResources());
            textXml();
        } catch (Exception error) {
            throw new RuntimeException(error);
        }
    }

    private void values(Resources resources) {
        report("strings", getString(R.string.alias), getString(R.string.unicode), getString(R.string.format, "Ada", 3));
        Spanned styled = (Spanned) getText(R.string.styled);
        StyleSpan bold = styled.getSpans(0, styled.length(), StyleSpan.class)[0];
        report("styled", styled.getSpanStart(bold), styled.getSpanEnd(bold), bold.getStyle());
        report("level", getString(R.string.level));
        report("density", resources.getDisplayMetrics().density);
        report("numbers", resources.getInteger(R.integer.answer), resources.getDimension(R.dimen.gap),
                resources.getDimensionPixelSize(R.dimen.hair), resources.getDimensionPixelOffset(R.dimen.hair),
                resources.getFraction(R.fraction.half, 10, 200));
        report("arrays", Arrays.toString(resources.getStringArray(R.array.words)),
                Arrays.toString(resources.getIntArray(R.array.numbers)));
        report("plurals", files(resources, 1), files(resources, 0));

        Configuration russian = new Configuration(resources.getConfiguration());
        russian.locale = new Locale("ru");
        Resources other = new Resources(getAssets(), resources.getDisplayMetrics(), russian);
        report("russian", files(other, 21), files(other, 3), files(other, 11));

        report("names", resources.getResourceName(R.string.name), resources.getResourceName(android.R.id.text1),
                resources.getIdentifier("gap", "dimen", getPackageName()) == R.dimen.gap,
                resources.getIdentifier("android:string/ok", null, null) == android.R.string.ok,
                resources.getIdentifier("nothing", "dimen", getPackageName()));
        ColorStateList colors = resources.getColorStateList(R.color.states);
        report("colors", hex(colors.getDefaultColor()), hex(colors.getColorForState(new int[0], 0)),
                hex(colors.getColorForState(new int[] {android.R.attr.state_pressed}, 0)));
        try {
            resources.getString(12);
        } catch (Resources.NotFoundException error) {
            report("missing", error.getMessage());
        }
        try {
            resources.getDimension(R.integer.answer);
        } catch (Resources.NotFoundException error) {
            report("mistyped", error.getMessage().replaceAll("0x7f\\w+", "ID"));
        }
    }

    private static String files(Resources resources, int count) {
        return resources.getQuantityString(R.plurals.files, count, count);
    }

    private void styles(Resources resources) throws Exception {
        XmlResourceParser parser = resources.getXml(R.xml.data);
        while (!"probe".equals(parser.getName())) parser.next();
        AttributeSet attrs = Xml.asAttributeSet(parser);
        probe("defaultAttribute", obtainStyledAttributes(attrs, R.styleable.Probe, R.attr.probeStyle, R.style.Fallback));
        probe("defaultStyle", obtainStyledAttributes(attrs, R.styleable.Probe, 0, R.style.Fallback));
        report("compiled", parser.getDepth(), attrs.getAttributeIntValue(null, "plain", 0), parser.nextText());

        Resources.Theme theme = resources.newTheme();
        theme.setTo(getTheme());
        theme.applyStyle(R.style.Overlay, false);
        String unforced = accent(theme);
        theme.applyStyle(R.style.Overlay, true);
        report("overlay", unforced, accent(theme), accent(getTheme()));
    }

    private static void probe(String name, TypedArray array) {
        report(name, array.getString(0), array.getString(1), array.getString(2), array.getString(3),
                array.getString(4), hex(array.getColor(5, 0)), array.getIndexCount());
        array.recycle();
    }

    private static String accent(Resources.Theme theme) {
        TypedValue value = new TypedValue();
        return theme.resolveAttribute(R.attr.accent, value, true) ? hex(value.data) : "unset";
    }

    private void files(Resources resources) throws Exception {
        report("files", (char) resources.openRawResource(R.raw.note).read(),
                getAssets().open("notes/a.txt").available(), Arrays.toString(getAssets().list("notes")));
        try {
            getAssets().open("none.txt");
        } catch (FileNotFoundException error) {
            report("missingAsset", error.getMessage());
        }
    }

    private void textXml() throws Exception {
        StringWriter written = new StringWriter();
        XmlSerializer out = Xml.newSerializer();
        out.setOutput(written);
        out.startDocument("UTF-8", null);
        out.setPrefix("n", "urn:n");
        out.startTag("urn:n", "a").attribute(null, "k", "\"<").text("é & y");
        out.startTag(null, "b").endTag(null, "b").endTag("urn:n", "a").endDocument();
        report("written", written);

        XmlPullParser in = Xml.newPullParser();
        in.setInput(new ByteArrayInputStream(written.toString().getBytes("UTF-8")), null);
        in.nextTag();
        report("read", in.getNamespace(), in.getName(), in.getAttributeCount(), in.getAttributeValue(null, "k"),
                in.next(), in.getText(), in.nextTag(), in.getDepth(), in.isEmptyElementTag());

        in = XmlPullParserFactory.newInstance().newPullParser();
        in.setInput(new StringReader("<n:a>x<![CDATA[<]]><!-- c -->y</n:a><"));
        report("plainRead", in.nextTag(), in.getName(), in.nextText());
        try {
            in.setInput(new StringReader("<a><b></a>"));
            while (in.next() != XmlPullParser.END_DOCUMENT) continue;
        } catch (XmlPullParserException error) {
            report("malformed", error.getLineNumber());
        }
    }
}
