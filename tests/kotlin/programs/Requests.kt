// guidelines: injection
// not run: it needs a container
@file:JvmName("Requests")
package requests

import java.io.File
import java.sql.Connection
import javax.servlet.http.*
import kotlin.io.path.*

class Shop(private val db: Connection) : HttpServlet() {
    override fun doGet(request: HttpServletRequest, response: HttpServletResponse) {
        val name = request.getParameter("name") ?: return
        db.createStatement().use {
            it.execute("select * from t where name = '$name'") // violates: sql-injection
            it.execute("select * from t where id = ${name.toInt()}")
            it.execute("select * from t where id = ${name.toIntOrNull()}")
            it.execute("select * from t where id in (${name.split(",").joinToString()})") // violates: sql-injection
        }
        db.prepareStatement("select * from t where name = ?").use { it.setString(1, name) }
        db.prepareStatement("select * from t where id in (${name.split(",").joinToString { "?" }})")
        response.writer.use { it.println("<p>$name") } // violates: xss
        response.writer.appendLine(name) // violates: xss
        request.reader.copyTo(response.writer) // violates: xss
        response.writer.println("<p>hello")
        ProcessBuilder(listOf("sh", "-c", name)) // violates: command-injection
        ProcessBuilder(listOf("ls", "-l"))
        File("/data/$name").readText() // violates: path-traversal
        File("/data").resolve(name).readText() // violates: path-traversal
        File("/data/index").resolveSibling(name).readText() // violates: path-traversal
        File("/data").resolve("index").readText()
        Path(name).readText() // violates: path-traversal
        request.reader.useLines { lines -> Runtime.getRuntime().exec(lines.first()) } // violates: command-injection
        response.sendRedirect(request.reader.readText()) // violates: open-redirect
    }
}
