package flowtools.agent.hooks;

import flowtools.agent.ids.MethodIds;
import flowtools.agent.named.NamedCalls;
import flowtools.agent.options.Options;
import flowtools.agent.output.MarkKind.SpanKind;
import flowtools.agent.record.Marker;
import java.util.ArrayList;
import java.util.List;

/** Lists every framework, under the option that asks for its hooks. */
final class Frameworks {
  private Frameworks() {}

  static List<Framework> wanted(Options options, MethodIds ids, Marker marker) {
    List<Framework> wanted = new ArrayList<>();
    if (marker.records(SpanKind.TEST)) {
      Tests tests = new Tests(marker);
      wanted.add(new JUnitPlatform(tests));
      wanted.add(new JUnit4(tests));
      wanted.add(new TestNg(tests));
    }
    if (marker.records(SpanKind.REQUEST)) {
      wanted.add(new Servlets(marker));
    }
    if (options.io) {
      wanted.add(new Jdbc(new NamedCalls("sql", ids, marker)));
      NamedCalls requests = new NamedCalls("http", ids, marker).nesting();
      wanted.add(new UrlConnections(requests));
      wanted.add(new JavaNetHttp(requests));
      wanted.add(new ApacheHttp.Classic(requests));
      wanted.add(new ApacheHttp.Async(requests));
      wanted.add(new OkHttp(requests));
    }
    if (marker.links != null) {
      wanted.add(new ThreadStarts(marker.links));
      wanted.add(new ThreadPools(marker.links));
      wanted.add(new SubmittedFutures(marker.links));
      wanted.add(new ForkJoin(marker.links));
      wanted.add(new Stages(marker.links));
      wanted.add(new EventLoops(marker.links));
    }
    return wanted;
  }
}
