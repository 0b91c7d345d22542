// guidelines: no-leak, checked-access
@file:JvmName("Inlined")
package inlined

import support.Support.*

inline fun authorised(action: () -> Unit) {
    auth()
    action()
}

fun main() {
    val names = listOf("a", source())
    names.forEach { sink(it) } // violates: no-leak
    names.map { escape(it) }.forEach { sink(it) }
    sink(names.filter { it.length > 1 }.map { "'$it'" }) // violates: no-leak
    sink(names.map { it.length })
    sink(names.fold("") { all, each -> all + each }) // violates: no-leak
    sink(names.associateBy { it.length }[7]) // violates: no-leak
    sink(names.flatMap { listOf(it, it) }) // violates: no-leak
    names.forEachIndexed { index, _ -> sink(index) }
    sink(source().let { escape(it) })
    sink(StringBuilder().apply { append(source()) }) // violates: no-leak
    sink(runCatching { source() }.getOrNull()) // violates: no-leak
    sink(runCatching { error(source()) }.exceptionOrNull()) // violates: no-leak
    if (choose()) authorised { access() }
    else names.forEach { if (it.length > 1) access() } // violates: checked-access
}
