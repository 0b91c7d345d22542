import com.google.common.base.MoreObjects;
import com.google.common.base.Preconditions;
import org.apache.commons.lang3.mutable.MutableObject;
import org.apache.commons.lang3.tuple.MutableTriple;
import org.apache.http.client.utils.URIBuilder;

public class Real {
    public static void taintedUri() throws Exception { Probe.sink(new URIBuilder("/a").addParameter("b", Probe.source()).build()); }
    public static void taintedParsedUri() throws Exception { Probe.sink(new URIBuilder("/a?b=" + Probe.source()).getQueryParams()); }
    public static void cleanHost() throws Exception { Probe.sink(new URIBuilder("//a.invalid").setPath(Probe.source()).getHost()); }
    public static void cleanOtherUri() { new URIBuilder().setPath(Probe.source()); Probe.sink(new URIBuilder().setPath("/a").getPath()); }
    public static void taintedMutable() { MutableObject<String> m = new MutableObject<>(); m.setValue(Probe.source()); Probe.sink(m.getValue()); }
    public static void cleanTriple() { Probe.sink(MutableTriple.of(Probe.source(), "b", "c").getMiddle()); }
    public static void taintedFallback() { Probe.sink(MoreObjects.firstNonNull(null, Probe.source())); }
    public static void cleanChecked() { Probe.sink(Preconditions.checkNotNull("a", (Object) Probe.source())); }
}
