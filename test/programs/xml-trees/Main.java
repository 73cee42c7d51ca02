import java.io.*;
import java.util.Arrays;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.helpers.DefaultHandler;

public class Main {
    static final String FEED = "<?xml version='1.0'?><!DOCTYPE feed [<!ENTITY who 'lab'>]><feed xmlns='urn:a' xmlns:m='urn:m'>"
            + "<item id='1' m:kind='x'>a &amp; &who;<![CDATA[<b>]]></item><!--note--><?go now?><m:item id='2'/></feed>";

    static void say(Object... parts) { System.out.println(Arrays.toString(parts)); }

    static String print(Node node) throws Exception {
        Transformer transformer = TransformerFactory.newInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter out = new StringWriter();
        transformer.transform(new DOMSource(node), new StreamResult(out));
        return out.toString();
    }

    public static void main(String[] args) throws Exception {
        SAXParserFactory parsers = SAXParserFactory.newInstance();
        parsers.setNamespaceAware(true);
        parsers.newSAXParser().parse(new ByteArrayInputStream(FEED.getBytes()), new DefaultHandler() {
            final StringBuilder text = new StringBuilder();
            public void startPrefixMapping(String prefix, String uri) { say("prefix", prefix, uri); }
            public void startElement(String uri, String local, String name, Attributes a) { say(uri, local, name, a.getLength(), a.getValue("id"), a.getValue("urn:m", "kind")); }
            public void characters(char[] c, int start, int length) { text.append(c, start, length); }
            public void processingInstruction(String target, String data) { say(target, data); }
            public void endDocument() { say(text); }
        });
        try {
            parsers.newSAXParser().parse(new InputSource(new StringReader("<a>\n<b></a>")), new DefaultHandler());
        } catch (SAXParseException e) {
            say("malformed at", e.getLineNumber());
        }

        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        for (boolean isAware : new boolean[] {false, true}) {
            builders.setNamespaceAware(isAware);
            Element root = builders.newDocumentBuilder().parse(new InputSource(new StringReader(FEED))).getDocumentElement();
            for (Node n = root.getFirstChild(); n != null; n = n.getNextSibling())
                say(n.getNodeType(), n.getNodeName(), n.getLocalName(), n.getNamespaceURI(), n.getTextContent(), n.getChildNodes().getLength(), n instanceof Element);
            say(root.getElementsByTagName("item").getLength(), root.getFirstChild().getAttributes().getNamedItem("m:kind").getNodeValue(), root.getAttribute("none"));
        }
        Document document = builders.newDocumentBuilder().newDocument();
        Element list = (Element) document.appendChild(document.createElement("list"));
        NodeList live = document.getElementsByTagName("row");
        Element row = document.createElement("row");
        row.setAttribute("a", "\"1\" < 2");
        row.setTextContent("x & y");
        list.appendChild(row);
        list.insertBefore(row.cloneNode(false), row);
        list.appendChild(document.createElementNS("urn:n", "n:other"));
        say(live.getLength(), print(document));
        list.removeChild(row);
        say(live.getLength(), row.getParentNode());
        try { list.appendChild(list); } catch (DOMException e) { say(e.code); }
        try { list.removeChild(row); } catch (DOMException e) { say(e.code); }
    }
}
