@file:JvmName("Tools")
@file:JvmMultifileClass
package shelf

fun sweep(deep: Boolean = true) {}

inline fun timed(action: () -> Unit) = action()
