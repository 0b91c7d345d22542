package com.acme.shop.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;

public class Orders {
    private final DataSource database;

    public Orders(DataSource database) {
        this.database = database;
    }

    public int countFor(String customer) throws SQLException {
        String sql = "SELECT count(*) FROM orders WHERE customer = '" + customer + "'";
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(sql)) {
            ResultSet rows = query.executeQuery();
            return rows.next() ? rows.getInt(1) : 0;
        }
    }
}
