package guideforce;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import py4j.GatewayServer;

/** Serves the exporter to py4j on the loopback address, for as long as standard input stays open. */
public final class Gateway {
  private Gateway() {}

  /** Reads the access token from standard input and prints the port. */
  public static void main(String[] arguments) throws IOException {
    BufferedReader parent = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    GatewayServer server = new GatewayServer.GatewayServerBuilder(new Exporter())
        .javaAddress(InetAddress.getByName("127.0.0.1"))
        .javaPort(0)
        .authToken(parent.readLine())
        .build();
    server.start();
    System.out.println("port " + server.getListeningPort());
    // The pipe closes however the parent ends, so this process cannot outlive it.
    parent.readLine();
    Runtime.getRuntime().halt(0);
  }
}
