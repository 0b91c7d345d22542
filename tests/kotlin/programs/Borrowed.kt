// guidelines: no-leak
// entries: borrowed.Borrowed#*
// not run: its findings are not at the lines that a reader would mark
@file:JvmName("Borrowed")
package borrowed

import kotlin.properties.Delegates
import support.Support.*

fun sort() = listOf("a", source()).sortedBy { sink(it); it }

class Page {
    var title by Delegates.observable("a") { _, _, new -> sink(new) }
}

fun observe() { Page().title = source() }
