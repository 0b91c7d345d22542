import java.net.*;
import java.security.*;
import java.text.*;
import java.time.*;
import java.time.format.*;
import java.util.Base64;
import java.util.Date;
import java.util.Formatter;
import java.util.HexFormat;
import java.util.logging.*;
import java.util.regex.*;
import javax.crypto.*;
import javax.crypto.spec.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.InputSource;

public class Texts {
    public static void taintedBase64() throws Exception {
        String encoded = Base64.getEncoder().encodeToString(Probe.source().getBytes());
        Probe.sink(new String(Base64.getDecoder().decode(encoded)));
    }

    public static void cleanEncoderKeepsNothing() throws Exception {
        Base64.Encoder encoder = Base64.getEncoder();
        encoder.encode(Probe.source().getBytes());
        Probe.sink(encoder.encodeToString("plain".getBytes()));
    }

    public static void taintedHex() throws Exception {
        Probe.sink(new String(HexFormat.of().parseHex(HexFormat.of().formatHex(Probe.source().getBytes()))));
    }

    public static void taintedUrlCoding() throws Exception {
        Probe.sink(URLDecoder.decode(URLEncoder.encode(Probe.source(), "UTF-8"), "UTF-8"));
    }

    public static void taintedUri() throws Exception {
        Probe.sink(URI.create("file:/folder/").resolve(Probe.source()).toURL().getPath());
    }

    public static void taintedGroup() throws Exception {
        Matcher matcher = Pattern.compile("(.+)").matcher(Probe.source());
        Probe.sink(matcher.find() ? matcher.group(1) : null);
    }

    public static void cleanPatternKeepsNothing() throws Exception {
        Pattern pattern = Pattern.compile("a");
        pattern.matcher(Probe.source()).find();
        Probe.sink(pattern.matcher("plain").replaceAll("b"));
    }

    public static void taintedAppendReplacement() throws Exception {
        StringBuffer result = new StringBuffer();
        Matcher matcher = Pattern.compile("a").matcher("plain");
        while (matcher.find()) {
            matcher.appendReplacement(result, Probe.source());
        }
        Probe.sink(result.toString());
    }

    public static void taintedSplit() throws Exception {
        Probe.sink(Pattern.compile(",").split(Probe.source())[0]);
    }

    public static void taintedFormatter() throws Exception {
        StringBuilder result = new StringBuilder();
        new Formatter(result).format("%s", Probe.source());
        Probe.sink(result.toString());
    }

    public static void taintedMessageFormat() throws Exception {
        Probe.sink(MessageFormat.format("{0}", Probe.source()));
    }

    public static void taintedDatePattern() throws Exception {
        Probe.sink(new SimpleDateFormat("'" + Probe.source() + "'").format(new Date()));
    }

    public static void cleanOtherDateFormat() throws Exception {
        new SimpleDateFormat("'" + Probe.source() + "'").format(new Date());
        Probe.sink(new SimpleDateFormat("yyyy").format(new Date()));
    }

    public static void taintedTimePattern() throws Exception {
        Probe.sink(LocalDate.now().plusDays(1).format(DateTimeFormatter.ofPattern("'" + Probe.source() + "'")));
    }

    public static void taintedTimeAdjuster() throws Exception {
        LocalDate.now().with(date -> {
            Probe.sink(Probe.source());
            return date;
        });
    }

    public static void taintedCipher() throws Exception {
        SecretKey key = new SecretKeySpec(new byte[16], "AES");
        Cipher cipher = Cipher.getInstance("AES");
        cipher.init(Cipher.ENCRYPT_MODE, key);
        byte[] hidden = cipher.doFinal(Probe.source().getBytes());
        Cipher other = Cipher.getInstance("AES");
        other.init(Cipher.DECRYPT_MODE, key);
        Probe.sink(new String(other.doFinal(hidden)));
    }

    public static void cleanOtherDigest() throws Exception {
        MessageDigest.getInstance("SHA-256").update(Probe.source().getBytes());
        Probe.sink(new String(MessageDigest.getInstance("SHA-256").digest()));
    }

    public static void taintedLoggerCallsSupplier() throws Exception {
        Logger.getLogger("cases").severe(() -> {
            Probe.sink(Probe.source());
            return "";
        });
    }

    public static void cleanLoggerKeepsNothing() throws Exception {
        StringBuilder plain = new StringBuilder("plain");
        Logger.getLogger("cases").log(Level.FINE, "{0} {1}", new Object[] {Probe.source(), plain});
        Probe.sink(plain.toString());
    }

    public static void taintedProcessCommand() throws Exception {
        ProcessBuilder builder = new ProcessBuilder("program");
        builder.command().add(Probe.source());
        Probe.sink(builder.command().get(1));
    }

    public static void taintedProcessEnvironment() throws Exception {
        ProcessBuilder builder = new ProcessBuilder("program");
        builder.environment().put("NAME", Probe.source());
        Probe.sink(builder.environment().get("NAME"));
    }

    public static void taintedXpath() throws Exception {
        InputSource input = new InputSource(new java.io.StringReader("<a>" + Probe.source() + "</a>"));
        Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(input);
        Probe.sink(XPathFactory.newInstance().newXPath().compile("/a").evaluate(document));
    }

    public static void taintedDomWrite() throws Exception {
        Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        Element root = document.createElement("a");
        document.appendChild(root);
        root.setTextContent(Probe.source());
        Probe.sink(document.getDocumentElement().getTextContent());
    }

    public static void taintedWrittenToAnotherNode() throws Exception {
        Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        document.appendChild(document.createElement("root"));
        document.getDocumentElement().setAttribute("name", Probe.source());
        Probe.sink(((Element) document.getElementsByTagName("root").item(0)).getAttribute("name"));
    }

    public static void taintedThreadName() throws Exception {
        String before = Thread.currentThread().getName();
        Thread.currentThread().setName(Probe.source());
        Probe.sink(Thread.currentThread().getName());
        Thread.currentThread().setName(before);
    }
}
