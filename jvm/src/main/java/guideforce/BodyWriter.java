package guideforce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;
import soot.ArrayType;
import soot.Body;
import soot.Local;
import soot.SootMethodRef;
import soot.Unit;
import soot.Value;
import soot.jimple.ArrayRef;
import soot.jimple.BinopExpr;
import soot.jimple.CastExpr;
import soot.jimple.CaughtExceptionRef;
import soot.jimple.ClassConstant;
import soot.jimple.DefinitionStmt;
import soot.jimple.DoubleConstant;
import soot.jimple.EnterMonitorStmt;
import soot.jimple.FieldRef;
import soot.jimple.FloatConstant;
import soot.jimple.GotoStmt;
import soot.jimple.IfStmt;
import soot.jimple.InstanceFieldRef;
import soot.jimple.InstanceInvokeExpr;
import soot.jimple.InstanceOfExpr;
import soot.jimple.IntConstant;
import soot.jimple.InvokeExpr;
import soot.jimple.InvokeStmt;
import soot.jimple.LengthExpr;
import soot.jimple.LongConstant;
import soot.jimple.LookupSwitchStmt;
import soot.jimple.MethodHandle;
import soot.jimple.MethodType;
import soot.jimple.MonitorStmt;
import soot.jimple.NegExpr;
import soot.jimple.NewArrayExpr;
import soot.jimple.NewExpr;
import soot.jimple.NewMultiArrayExpr;
import soot.jimple.NopStmt;
import soot.jimple.NullConstant;
import soot.jimple.ParameterRef;
import soot.jimple.ReturnStmt;
import soot.jimple.ReturnVoidStmt;
import soot.jimple.SpecialInvokeExpr;
import soot.jimple.StringConstant;
import soot.jimple.SwitchStmt;
import soot.jimple.TableSwitchStmt;
import soot.jimple.ThisRef;
import soot.jimple.ThrowStmt;

/** Writes a Jimple body as {@code guideforce/jimple/syntax.py} reads it. */
final class BodyWriter {
  private final Json out = new Json();
  private final Map<Unit, Integer> numbers = new HashMap<>();
  private int line;

  static Json write(Body body) {
    return new BodyWriter().body(body);
  }

  private Json body(Body body) {
    List<Unit> kept = new ArrayList<>();
    for (Unit unit : body.getUnits()) {
      numbers.put(unit, kept.size());
      boolean idle = unit instanceof NopStmt
          || unit instanceof GotoStmt jump && jump.getTarget() == body.getUnits().getSuccOf(unit);
      if (!idle) {
        kept.add(unit);
      }
    }
    out.open().add("Body").list(kept, this::statement);
    out.list(body.getTraps(), trap -> {
      out.open().add(numbers.get(trap.getBeginUnit())).add(numbers.get(trap.getEndUnit()));
      out.add(numbers.get(trap.getHandlerUnit())).add(trap.getException().getName()).close();
    });
    return out.close();
  }

  private void statement(Unit unit) {
    line = Math.max(0, unit.getJavaSourceStartLineNumber());
    if (unit instanceof DefinitionStmt definition) {
      if (definition.getLeftOp() instanceof Local target) {
        assignment(target.getName(), definition.getRightOp());
      } else {
        store(definition.getLeftOp(), definition.getRightOp());
      }
    } else if (unit instanceof InvokeStmt call) {
      invocation(null, call.getInvokeExpr());
    } else if (unit instanceof IfStmt branch) {
      begin("If");
      binary((BinopExpr) branch.getCondition());
      out.add(numbers.get(branch.getTarget()));
    } else if (unit instanceof GotoStmt jump) {
      begin("Goto").add(numbers.get(jump.getTarget()));
    } else if (unit instanceof SwitchStmt choice) {
      cases(choice);
    } else if (unit instanceof ReturnStmt exit) {
      operand(begin("Return"), exit.getOp());
    } else if (unit instanceof ReturnVoidStmt) {
      begin("Return").nothing();
    } else if (unit instanceof ThrowStmt exit) {
      operand(begin("Throw"), exit.getOp());
    } else if (unit instanceof MonitorStmt monitor) {
      operand(begin("Monitor").add(monitor instanceof EnterMonitorStmt), monitor.getOp());
    } else {
      throw new IllegalArgumentException("unexpected statement " + unit);
    }
    out.close();
  }

  private void assignment(String target, Value value) {
    if (value instanceof InvokeExpr call) {
      invocation(target, call);
    } else if (value instanceof ThisRef) {
      begin("Parameter").add(target).add(-1);
    } else if (value instanceof ParameterRef parameter) {
      begin("Parameter").add(target).add(parameter.getIndex());
    } else if (value instanceof CaughtExceptionRef) {
      begin("Caught").add(target);
    } else if (value instanceof BinopExpr operation) {
      begin("Binary").add(target);
      binary(operation);
    } else if (value instanceof NegExpr negation) {
      operand(begin("Negate").add(target), negation.getOp());
    } else if (value instanceof LengthExpr length) {
      operand(begin("Length").add(target), length.getOp());
    } else if (value instanceof CastExpr cast) {
      operand(begin("Cast").add(target).add(name(cast.getCastType())), cast.getOp());
    } else if (value instanceof InstanceOfExpr test) {
      operand(begin("InstanceOf").add(target).add(name(test.getCheckType())), test.getOp());
    } else if (value instanceof NewExpr creation) {
      begin("New").add(target).add(name(creation.getBaseType()));
    } else if (value instanceof NewArrayExpr array) {
      operands(begin("NewArray").add(target).add(name(array.getBaseType()) + "[]"), List.of(array.getSize()));
    } else if (value instanceof NewMultiArrayExpr array) {
      operands(begin("NewArray").add(target).add(name(array.getBaseType())), array.getSizes());
    } else if (value instanceof FieldRef field) {
      field(begin("GetField").add(target), field);
    } else if (value instanceof ArrayRef element) {
      element(begin("GetElement").add(target), element);
    } else {
      operand(begin("Copy").add(target), value);
    }
  }

  private void store(Value place, Value value) {
    if (place instanceof FieldRef field) {
      field(begin("PutField"), field);
    } else {
      element(begin("PutElement"), (ArrayRef) place);
    }
    operand(out, value);
  }

  private void invocation(String target, InvokeExpr call) {
    SootMethodRef method = call.getMethodRef();
    String owner = method.getDeclaringClass().getName();
    List<Value> arguments = new ArrayList<>(call.getArgs());
    if (owner.equals(DynamicSites.OWNER)) {
      operands(begin("Dynamic").add(target).add(Integer.parseInt(method.getName())), arguments);
      return;
    }
    String kind = "static";
    if (call instanceof InstanceInvokeExpr onObject) {
      kind = call instanceof SpecialInvokeExpr ? "special" : "virtual";
      arguments.add(0, onObject.getBase());
    }
    begin("Invoke").add(target).add(kind).open().add(owner).add(method.getName());
    out.list(method.getParameterTypes(), type -> out.add(name(type)));
    operands(out.add(name(method.getReturnType())).close(), arguments);
  }

  private void cases(SwitchStmt choice) {
    operand(begin("Switch"), choice.getKey());
    out.open();
    for (int i = 0; i < choice.getTargets().size(); i++) {
      int key = choice instanceof LookupSwitchStmt lookup
          ? lookup.getLookupValue(i)
          : ((TableSwitchStmt) choice).getLowIndex() + i;
      out.open().add(key).add(numbers.get(choice.getTarget(i))).close();
    }
    out.close().add(numbers.get(choice.getDefaultTarget()));
  }

  private void binary(BinopExpr operation) {
    operand(out.add(operation.getSymbol().trim()), operation.getOp1());
    operand(out, operation.getOp2());
  }

  private Json begin(String tag) {
    return out.open().add(tag).add(line);
  }

  private static void field(Json out, FieldRef field) {
    if (field instanceof InstanceFieldRef onObject) {
      operand(out, onObject.getBase());
    } else {
      out.nothing();
    }
    var reference = field.getFieldRef();
    out.open().add(reference.declaringClass().getName()).add(reference.name());
    out.add(name(reference.type())).close();
  }

  private static void element(Json out, ArrayRef element) {
    operand(out, element.getBase());
    operand(out, element.getIndex());
  }

  private static void operands(Json out, List<Value> values) {
    out.list(values, value -> operand(out, value));
  }

  private static void operand(Json out, Value value) {
    if (value instanceof Local local) {
      out.add(local.getName());
    } else if (value instanceof NullConstant) {
      out.open().add("null").nothing().close();
    } else if (value instanceof MethodHandle || value instanceof MethodType) {
      out.open().add(name(value.getType())).nothing().close();
    } else {
      Constants.literal(out, constant(value));
    }
  }

  private static Object constant(Value value) {
    if (value instanceof IntConstant number) {
      return number.value;
    } else if (value instanceof LongConstant number) {
      return number.value;
    } else if (value instanceof FloatConstant number) {
      return number.value;
    } else if (value instanceof DoubleConstant number) {
      return number.value;
    } else if (value instanceof StringConstant string) {
      return string.value;
    }
    return Type.getType(((ClassConstant) value).value);
  }

  private static String name(soot.Type type) {
    return type instanceof ArrayType array ? name(array.getElementType()) + "[]" : type.toString();
  }
}
