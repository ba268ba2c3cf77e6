import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.Socket;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;

/**
 * Sends requests to its own Tomcat on one connection, and prints the microseconds that each took.
 */
public class Requests {
  public static class Empty extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
      response.setStatus(204);
    }
  }

  public static void main(String[] args) throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(args[1]);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setProperty("maxKeepAliveRequests", "-1");
    Context context = tomcat.addContext("", null);
    Tomcat.addServlet(context, "empty", new Empty());
    context.addServletMappingDecoded("/", "empty");
    tomcat.start();
    int count = Integer.parseInt(args[0]);
    try (Socket socket = new Socket("127.0.0.1", tomcat.getConnector().getLocalPort())) {
      BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream()));
      byte[] request = "GET /owners/7 HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes();
      long start = 0;
      // The first half warms up.
      for (int i = 0; i < 2 * count; i++) {
        start = i == count ? System.nanoTime() : start;
        socket.getOutputStream().write(request);
        while (!in.readLine().isEmpty()) {}
      }
      System.out.println((System.nanoTime() - start) / 1000.0 / count);
    } finally {
      tomcat.stop();
      tomcat.destroy();
    }
  }
}
