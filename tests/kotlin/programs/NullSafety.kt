// guidelines: no-leak, checked-access, closed
@file:JvmName("NullSafety")
package nullsafety

import support.Support.*

class Form {
    lateinit var name: String
    var title = "a"
}

fun maybe(): String? = if (choose()) source() else null

fun label(form: Form, out: StringBuilder) = out.append(form.title)

fun main() {
    val form = Form()
    try {
        if (choose()) form.name.length
    } catch (unset: UninitializedPropertyAccessException) {
        access() // violates: checked-access
    }
    form.name = source()
    sink(label(form, StringBuilder()))
    sink(form.name) // violates: no-leak
    sink(maybe() ?: "a") // violates: no-leak
    sink(maybe()?.let(::escape).orEmpty())
    try {
        sink(maybe()!!) // violates: no-leak
    } catch (absent: NullPointerException) {
        access() // violates: checked-access
    }
    open() // violates: closed
    requireNotNull(maybe())
    close()
}
