// guidelines: no-leak
@file:JvmName("Templates")
package templates

import support.Support.*

fun main() {
    val name = source()
    val table = "users"
    sink("from $table where name = '$name'") // violates: no-leak
    sink("from $table where name = '${escape(name)}'")
    sink("length ${name.length}")
    sink(name.trim().uppercase()) // violates: no-leak
    sink(name.replace("'", "''")) // violates: no-leak
    sink("a ?".replace("?", name)) // violates: no-leak
    sink(name.split(",")[0]) // violates: no-leak
    sink(name.substringBefore(",").removePrefix("x").take(20)) // violates: no-leak
    sink("a".substringAfter(",", name)) // violates: no-leak
    sink("  $name".trimIndent()) // violates: no-leak
    sink("%s".format(name)) // violates: no-leak
    sink(buildString { append("a"); append(name) }) // violates: no-leak
    sink(buildString { append("a"); appendLine(table) })
    sink(Regex("x").replace("x") { name }) // violates: no-leak
    sink(table.replace("s", "").trim().padEnd(9))
    sink(table.split("e").first())
    sink(if (name.isBlank() || name.startsWith("a") || "b" in name) "yes" else "no")
}
