// guidelines: no-leak, checked-access
@file:JvmName("Delegates")
package delegates

import support.Support.*

class Page {
    val name by lazy { source() }
    val title by lazy { "a" }
    val early by lazy { access() } // violates: checked-access
    val late by lazy { access() }
}

fun main() {
    val page = Page()
    sink(page.name) // violates: no-leak
    sink(page.title)
    page.early
    auth()
    page.late
}
