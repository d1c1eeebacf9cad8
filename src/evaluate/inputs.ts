import { typeProblems } from "../diagnostics/codes/types";
import { convert } from "./conversions";
import { fail } from "./fault";
import { fromConstant, showValue } from "./values/plain";
import { type ArrayOf, isBitRegister, isIntegral, type Scalar, showType } from "./values/types";
import { constantOf, type Data, runtimeValue, type Value, valueOf } from "./values/value";

/** What JavaScript gives for the input `name`, as a value of its type. */
export function inputValue<T extends Scalar | ArrayOf>(name: string, given: unknown, type: T): Value<T> {
  const element: Scalar = type.kind === "array" ? type.element : type;
  const isReal = element.kind === "float" || element.kind === "angle";
  const value = fromConstant(given, isReal) ?? fail(typeProblems.invalid_binding(name));
  if (type.kind !== "array" || value.type.kind !== "array") return fitInput(name, value, type);
  convert(runtimeValue({ ...value.type, element }), type, "assignment");
  const { element: givenElement } = value.type;
  const items = (value.data as Data[]).map(
    (item) => fitInput(name, constantOf(givenElement, item), element).data!,
  );
  return valueOf(type, items, false);
}

/** A float or an angle takes the nearest value that it has. Any other type must hold the very value. */
export function fitInput<T extends Scalar | ArrayOf>(name: string, value: Value, type: T): Value<T> {
  const { data } = convert({ ...value, constant: true }, type, "promotion");
  // Loose equality, because a float's data is a number and an integer's is a bigint.
  if (isIntegral(type) && !isBitRegister(value.type) && data != value.data)
    fail(typeProblems.invalid_input(name, showType(type), showValue(value)));
  return valueOf(type, data, false);
}
