package com.acme.shop.web;

import com.acme.shop.store.Orders;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

@WebServlet("/orders")
public class OrdersServlet extends HttpServlet {
    private Orders orders;

    @Override
    public void init() throws ServletException {
        try {
            orders = new Orders((DataSource) new InitialContext().lookup("java:comp/env/jdbc/shop"));
        } catch (NamingException e) {
            throw new ServletException(e);
        }
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        String customer = request.getParameter("customer");
        try {
            int count = orders.countFor(customer);
            response.getWriter().println("<p>" + count + " orders</p>");
        } catch (SQLException e) {
            throw new ServletException(e);
        }
    }
}
