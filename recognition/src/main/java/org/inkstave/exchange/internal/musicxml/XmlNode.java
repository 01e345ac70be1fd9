package org.inkstave.exchange.internal.musicxml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.inkstave.exchange.ScoreException;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.text.Message;

/** An XML element. Parsing reads no DTD and expands no entity but XML's own five. */
record XmlNode(
    String name, int line, Map<String, String> attributes, String text, List<XmlNode> children) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,12}(\\.\\d{0,20})?|\\.\\d{1,20})");

  static XmlNode parse(String xml) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
      while (!reader.isStartElement()) {
        reader.next();
      }
      return element(reader, 1, new int[1]);
    } catch (XMLStreamException malformed) {
      Location at = malformed.getLocation();
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s)^.*Message: ", "");
      Message fault = Message.of("exchange.xml-malformed", Texts.name(cause));
      throw new ScoreException(
          at == null
              ? fault
              : Message.of("exchange.at-column", at.getLineNumber(), at.getColumnNumber(), fault),
          malformed);
    } catch (MissingResourceException unworded) {
      // The JDK's parser has no message for a forbidden character in a DTD, and fails to find one.
      throw new ScoreException(Message.of("exchange.xml-malformed-doctype"), unworded);
    }
  }

  private static XmlNode element(XMLStreamReader reader, int depth, int[] count)
      throws XMLStreamException {
    LimitChecks.require(depth, LimitChecks.NESTING, "exchange.limit.levels-nesting");
    LimitChecks.require(++count[0], LimitChecks.XML_ELEMENTS, "exchange.limit.xml-elements");
    String name = reader.getLocalName();
    int line = reader.getLocation().getLineNumber();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
    }
    StringBuilder text = new StringBuilder();
    List<XmlNode> children = new ArrayList<>();
    while (reader.next() != XMLStreamConstants.END_ELEMENT) {
      switch (reader.getEventType()) {
        case XMLStreamConstants.START_ELEMENT -> children.add(element(reader, depth + 1, count));
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(reader.getText());
        case XMLStreamConstants.ENTITY_REFERENCE ->
            throw new ScoreException(
                Message.of(
                    "exchange.line-entity-not-read",
                    reader.getLocation().getLineNumber(),
                    Texts.quoted(reader.getLocalName())));
        default -> {}
      }
    }
    return new XmlNode(
        name,
        line,
        Map.copyOf(attributes),
        children.isEmpty() ? text.toString().strip() : "",
        List.copyOf(children));
  }

  /** An attribute's value, which is empty where it is absent. */
  String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  List<XmlNode> all(String child) {
    return children.stream().filter(node -> node.name.equals(child)).toList();
  }

  Optional<XmlNode> child(String child) {
    return children.stream().filter(node -> node.name.equals(child)).findFirst();
  }

  boolean has(String child) {
    return child(child).isPresent();
  }

  /** A child's text, which is empty where it is absent. */
  String textOf(String child) {
    return child(child).map(XmlNode::text).orElse("");
  }

  /** A child's number; anything else in its place is an error. */
  double numberOf(String child, double absent) {
    return child(child).map(node -> node.number(node.text, absent)).orElse(absent);
  }

  /** Reads this element's text, or one of its attributes, as a number. */
  double number(String written, double absent) {
    if (written.isEmpty()) {
      return absent;
    }
    if (!NUMBER.matcher(written).matches()) {
      throw error(Message.of("exchange.where-number-belongs", Texts.quoted(written)));
    }
    return Double.parseDouble(written);
  }

  ScoreException error(Message fault) {
    return new ScoreException(Message.of("exchange.at-element", line, name, fault));
  }
}
