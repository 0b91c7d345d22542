"""Lets a static initialiser build its fields' values before anything else can see them.

A field that only the initialiser assigns becomes a local variable of it. The variable is stored
when the initialiser ends, and before each statement that may run other code which reads the field.
So the null that the field starts with shows only where a cycle of initialisers can really see it.
"""

from guideforce.jimple import syntax as j
from guideforce.jimple.classes import STATIC, ClassInfo
from guideforce.names import Field, zero
from guideforce.translate.context import Code
from guideforce.translate.reach import Reach
from guideforce.translate.rewriting import rewrite


class Statics:
    def __init__(self, code: Code) -> None:
        self._code = code
        self._hierarchy = code.hierarchy
        inputs = code.hierarchy.inputs.values()
        self._written = {w.partition("#")[2] for info in inputs for w in info.static_writes}
        self._extended = {parent for info in inputs for parent in info.parents}

    def is_reassigned(self, field: Field) -> bool:
        """Whether code other than its class's initialiser may assign the field."""
        return not field.final and field.name in self._written

    def localised(self, owner: ClassInfo) -> list[Field]:
        """The fields that hold only what `localise` has the initialiser store."""
        if owner.initialiser is None or not isinstance(self._code.body(owner.initialiser), j.Body):
            return []
        fields = [
            each.declared_in(owner)
            for each in owner.fields
            if each.access & STATIC and each.constant is None
        ]
        return [each for each in fields if each.final or not self.is_reassigned(each)]

    def localise(self, owner: ClassInfo, body: j.Body) -> j.Body:
        fields = {field[:3]: field for field in self.localised(owner)}
        names = {field: f"static{number}" for number, field in enumerate(fields.values())}
        targets = {
            target
            for index, statement in enumerate(body.statements)
            for target in j.successors(statement, index)
            if target != index + 1
        }
        reach = Reach(self._code, owner, self._extended)
        replacements: dict[int, list[j.Statement]] = {}
        unstored = dict.fromkeys(names)
        for index, s in enumerate(body.statements):
            if index in targets or isinstance(s, j.Caught):
                unstored = dict.fromkeys(names)
            field = (
                fields.get(self._declared(s)) if isinstance(s, j.GetField | j.PutField) else None
            )
            if field and isinstance(s, j.GetField):
                replacements[index] = [j.Copy(s.line, s.target, names[field])]
            elif field and isinstance(s, j.PutField):
                replacements[index] = [j.Copy(s.line, names[field], s.value)]
                unstored[field] = None
            else:
                read = None if isinstance(s, j.Return) else reach.fields_read(s)
                due = [each for each in unstored if read is None or each.name in read]
                replacements[index] = [*(j.PutField(s.line, None, f, names[f]) for f in due), s]
                for each in due:
                    del unstored[each]
        prologue: list[j.Statement] = [j.Copy(0, names[f], zero(f.type)) for f in names]
        early = reach.fields_read_by_superclasses()
        prologue += [
            j.PutField(0, None, f, names[f]) for f in names if early is None or f.name in early
        ]
        return rewrite(body, replacements, prologue)

    def _declared(self, access: j.GetField | j.PutField) -> tuple[str, str, str]:
        """A field may also be named through a subclass."""
        resolved = self._hierarchy.resolve_field(access.field)
        return (resolved[0].name if resolved else access.field.owner), *access.field[1:3]
