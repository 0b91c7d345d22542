"""What launchers and containers call: the facts about servlets, Spring and JAX-RS."""

from guideforce.jimple.classes import ABSTRACT, BRIDGE, PRIVATE, ClassInfo, MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.link.inert import is_parsed
from guideforce.names import STRING


def _both(*names: str) -> frozenset[str]:
    return frozenset(f"{root}.{name}" for root in ("javax", "jakarta") for name in names)


_SERVLET = (
    "service", "init", "destroy",
    "doGet", "doPost", "doPut", "doDelete", "doHead", "doOptions", "doTrace", "doPatch",
    "getLastModified",
)  # fmt: skip
_FILTER = ("doFilter", "doFilterInternal", "init", "destroy")
_CALLED = {
    **dict.fromkeys(
        _both("servlet.Servlet", "servlet.GenericServlet", "servlet.http.HttpServlet"), _SERVLET
    ),
    **dict.fromkeys(
        _both("servlet.Filter", "servlet.GenericFilter", "servlet.http.HttpFilter"), _FILTER
    ),
    **dict.fromkeys(
        _both("servlet.ServletContextListener"), ("contextInitialized", "contextDestroyed")
    ),
    **dict.fromkeys(
        _both("servlet.ServletRequestListener"), ("requestInitialized", "requestDestroyed")
    ),
    **dict.fromkeys(
        _both("servlet.http.HttpSessionListener"), ("sessionCreated", "sessionDestroyed")
    ),
    **dict.fromkeys(_both("servlet.http.HttpSessionIdListener"), ("sessionIdChanged",)),
    **dict.fromkeys(
        _both(
            "servlet.ServletContextAttributeListener",
            "servlet.ServletRequestAttributeListener",
            "servlet.http.HttpSessionAttributeListener",
        ),
        ("attributeAdded", "attributeRemoved", "attributeReplaced"),
    ),
    **dict.fromkeys(_both("servlet.ServletContainerInitializer"), ("onStartup",)),
    **dict.fromkeys(
        _both("ws.rs.container.ContainerRequestFilter", "ws.rs.container.ContainerResponseFilter"),
        ("filter",),
    ),
    **dict.fromkeys(_both("ws.rs.ext.ExceptionMapper"), ("toResponse",)),
    "org.springframework.web.filter.OncePerRequestFilter": _FILTER,
    "org.springframework.web.filter.GenericFilterBean": _FILTER,
    "org.springframework.web.servlet.HandlerInterceptor": (
        "preHandle",
        "postHandle",
        "afterCompletion",
    ),
    "org.springframework.web.servlet.mvc.Controller": ("handleRequest", "handleRequestInternal"),
    "org.springframework.boot.CommandLineRunner": ("run",),
    "org.springframework.boot.ApplicationRunner": ("run",),
    "org.springframework.context.ApplicationListener": ("onApplicationEvent",),
    "org.springframework.beans.factory.InitializingBean": ("afterPropertiesSet",),
    "org.springframework.beans.factory.DisposableBean": ("destroy",),
}
"""The methods that a container calls on the classes that extend each type."""

_HANDLERS = frozenset(
    {
        *(
            f"org.springframework.web.bind.annotation.{name}"
            for name in (
                "RequestMapping", "GetMapping", "PostMapping", "PutMapping", "DeleteMapping",
                "PatchMapping", "ExceptionHandler", "ModelAttribute", "InitBinder",
            )
        ),
        "org.springframework.context.annotation.Bean",
        "org.springframework.context.event.EventListener",
        "org.springframework.scheduling.annotation.Scheduled",
        "org.springframework.jms.annotation.JmsListener",
        "org.springframework.kafka.annotation.KafkaListener",
        "org.springframework.amqp.rabbit.annotation.RabbitListener",
        "org.springframework.messaging.handler.annotation.MessageMapping",
        *_both(*(f"ws.rs.{name}" for name in ("GET", "POST", "PUT", "DELETE", "PATCH", "HEAD"))),
        *_both("ws.rs.OPTIONS", "ws.rs.Path"),
        *_both(*(f"websocket.{name}" for name in ("OnOpen", "OnMessage", "OnClose", "OnError"))),
        *_both("annotation.PostConstruct", "annotation.PreDestroy"),
    }
)  # fmt: skip

_COMPONENTS = frozenset(
    {
        *(
            f"org.springframework.stereotype.{name}"
            for name in ("Component", "Service", "Repository", "Controller")
        ),
        "org.springframework.web.bind.annotation.RestController",
        "org.springframework.context.annotation.Configuration",
        *_both("inject.Named", "inject.Singleton", "ejb.Stateless", "ejb.Singleton"),
        *_both("enterprise.context.ApplicationScoped", "enterprise.context.RequestScoped"),
    }
)  # fmt: skip


_SPRING_WEB = "org.springframework.web."
_ENTITIES = ("org.springframework.http.HttpEntity", "org.springframework.http.RequestEntity")
"""A handler's parameter of such a type holds the request's body and headers."""
_IMPLIED = {
    _SPRING_WEB: "org.springframework.web.bind.annotation.RequestParam",
    "javax.ws.rs.": "javax.ws.rs.FormParam",
    "jakarta.ws.rs.": "jakarta.ws.rs.FormParam",
}


def is_main(method: MethodInfo) -> bool:
    """Since Java 25, `main` need not be static or public, nor take arguments."""
    ref = method.ref
    is_shaped = (
        ref.name == "main" and ref.returns == "void" and ref.params in ((), (f"{STRING}[]",))
    )
    return is_shaped and not method.access & (PRIVATE | ABSTRACT)


def is_component(hierarchy: Hierarchy, info: ClassInfo) -> bool:
    return info.is_concrete and _has_any(hierarchy, info.annotations, _COMPONENTS)


def handlers(hierarchy: Hierarchy, info: ClassInfo) -> list[MethodInfo]:
    """The methods of the inputs that a container calls on an instance of the class."""
    if info.is_interface:
        return []
    names = {name for above in hierarchy.supertypes(info.name) for name in _CALLED.get(above, ())}
    own = list(hierarchy.methods_of(info.name, among=hierarchy.inputs))
    found: dict[MethodInfo, None] = {}
    for method in own:
        is_called = method.ref.name in names and method.is_virtual
        if is_called or _has_any(hierarchy, method.annotations, _HANDLERS):
            selected = hierarchy.select(info.name, method.ref) if method.is_virtual else method
            if selected in own and not selected.access & ABSTRACT:
                found[selected] = None
    direct = {m.ref.name for m in found if not m.access & BRIDGE}
    return [m for m in found if not (m.access & BRIDGE and m.ref.name in direct)]


def bound_parameters(hierarchy: Hierarchy, method: MethodInfo) -> list[tuple[str, ...]]:
    """The annotations by which text gets into each parameter.

    They may stand on a method that this one overrides, and a handler's plain parameters are bound
    as if they had one. A framework parses numbers and the like, which leaves none of the text.
    """
    ref = method.ref
    above = hierarchy.methods_named(ref.owner, ref.name) if method.is_virtual else [method]
    declarations = [each for each in above if each.ref.params == ref.params]
    if not any(each.annotations or each.parameter_annotations for each in declarations):
        return [()] * len(ref.params)
    marks = {name for each in declarations for name in each.annotations}
    implied = tuple(
        implied
        for prefix, implied in _IMPLIED.items()
        if any(m.startswith(prefix) for m in marks & _HANDLERS)
    )
    found = []
    for index, type_ in enumerate(method.ref.params):
        written = tuple(
            a for each in declarations for a in (each.parameter_annotations[index:] or [()])[0]
        )
        is_bean = type_.removesuffix("[]") == STRING or type_ in hierarchy.inputs
        is_plain = is_bean and all("valid" in name.lower() for name in written)
        if type_ in _ENTITIES and _IMPLIED[_SPRING_WEB] in implied:
            written += (f"{_SPRING_WEB}bind.annotation.RequestBody",)
        is_clean = is_parsed(hierarchy, type_) and marks & _HANDLERS
        found.append(() if is_clean else written + implied * is_plain)
    return found


def _has_any(hierarchy: Hierarchy, annotations: tuple[str, ...], wanted: frozenset[str]) -> bool:
    """Directly, or on an annotation of the application's own."""
    own = (hierarchy.inputs[name] for name in annotations if name in hierarchy.inputs)
    return not wanted.isdisjoint(
        [*annotations, *(name for each in own for name in each.annotations)]
    )
