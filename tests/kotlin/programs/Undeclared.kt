// guidelines: checked-access
@file:JvmName("Undeclared")
package undeclared

import java.io.IOException
import shelf.*
import support.Support.*

fun main() {
    if (choose()) {
        try {
            load()
        } catch (failure: IOException) {
            access() // violates: checked-access
        }
    } else {
        val tape = Tape()
        try {
            tape.close()
        } catch (failure: IOException) {
            access() // violates: checked-access
        }
    }
}
