package demo;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Prints the nanoseconds that a query by key takes in H2, through HikariCP, in the best round. */
public class Queries {
  private static final String QUERY = "select o.id, o.name, o.city from owner o where o.id = ?";
  private static final int ROUNDS = 10;

  public static void main(String[] args) throws SQLException {
    boolean preparesEach = args[0].equals("prepare and run");
    int count = Integer.parseInt(args[1]);
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl("jdbc:h2:mem:bench");
      Connection connection = pool.getConnection();
      connection
          .createStatement()
          .execute("create table owner (id int primary key, name text, city text)");
      PreparedStatement kept = connection.prepareStatement(QUERY);
      long best = Long.MAX_VALUE;
      for (int round = 0; round < ROUNDS; round++) {
        long start = System.nanoTime();
        for (int id = 0; id < count; id++) {
          if (preparesEach) {
            try (PreparedStatement statement = connection.prepareStatement(QUERY)) {
              find(statement, id);
            }
          } else {
            find(kept, id);
          }
        }
        best = Math.min(best, System.nanoTime() - start);
      }
      System.out.println(best / count);
    }
  }

  static boolean find(PreparedStatement statement, int id) throws SQLException {
    statement.setInt(1, id);
    try (ResultSet rows = statement.executeQuery()) {
      return rows.next();
    }
  }
}
