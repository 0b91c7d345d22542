// guidelines: no-leak
@file:JvmName("Containers")
package containers

import support.Support.*

fun lists(name: String) {
    sink(listOf(name)) // violates: no-leak
    sink(listOf("a", name).last()) // violates: no-leak
    sink(listOf("a", name).first())
    sink(listOf("a", "b").joinToString())
    sink(listOf("a", name).joinToString(", ")) // violates: no-leak
    sink(listOf("a", "b").joinToString(name)) // violates: no-leak
    sink(listOf("a", name).joinToString { "?" })
    sink(listOf("a", name).joinToString { escape(it) })
    sink(listOf("a").joinToString { name }) // violates: no-leak
    sink((listOf("a") + name).toSet().sorted()) // violates: no-leak
    sink(arrayOf("a", name).toList().firstOrNull { it != "a" }) // violates: no-leak
    sink(ArrayDeque(listOf(name)).toList()) // violates: no-leak
    sink(Iterable { listOf(name).iterator() }.toList()) // violates: no-leak
    sink(sequenceOf(name).asIterable().joinToString()) // violates: no-leak
    sink(buildList { add(name) }) // violates: no-leak
}

fun changed(name: String) {
    val dirty = mutableListOf("a")
    val clean = mutableListOf("b")
    dirty += name
    clean += "c"
    sink(dirty[1]) // violates: no-leak
    sink(clean[1])
    val copied = clean.toMutableList()
    copied.addAll(arrayOf(name))
    sink(copied) // violates: no-leak
    sink(clean)
    val inner = StringBuilder()
    val outer = listOf(inner, inner).toList()
    inner.append(name)
    sink(outer.first()) // violates: no-leak
}

fun maps(name: String) {
    val settings = mapOf("user" to name, "table" to "users")
    sink(settings["user"]) // violates: no-leak
    sink(settings["table"])
    sink(settings.getValue("user")) // violates: no-leak
    val (first, second) = "a" to name
    sink(first)
    sink(second) // violates: no-leak
    sink(listOf("a").zip(listOf(name)).first().second) // violates: no-leak
    sink(listOf(name).partition { it == "a" }.second.toList()) // violates: no-leak
    sink(listOf("a" to name).toMap().toMutableMap()["a"]) // violates: no-leak
    for ((key, value) in mutableMapOf("a" to name)) {
        sink(key)
        sink(value) // violates: no-leak
    }
}

fun main() {
    lists(source())
    changed(source())
    maps(source())
}
