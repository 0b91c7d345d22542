// guidelines: closed
@file:JvmName("Loops")
package loops

import support.Support.*

fun ending(n: Int) {
    open()
    for (i in 0 until n) sink(i)
    close()
    open()
    for (i in 1..n) sink(i)
    close()
    open()
    for (i in n downTo 0) sink(i)
    close()
    open() // false alarm: closed
    for (i in 0..n step 2) sink(i)
    close()
    open()
    repeat(n) { sink(it) }
    close()
    open()
    for (each in arrayOf("a", "b")) sink(each)
    close()
    open()
    for (each in listOf("a", "b")) sink(each)
    close()
    open()
    for ((i, _) in "a,b".split(",").withIndex()) sink(i)
    close()
    open() // false alarm: closed
    (1..n).forEach { sink(it) }
    close()
}

fun main() {
    ending(number())
    open() // violates: closed
    while (choose()) sink("again")
    close()
}
