// Reads one call of `match`, wherever it stands.
import type { CallExpression, Node } from "oxc-parser";
import { type Arm, readArm, readArms } from "./arms.js";
import { isClass, isFunction, unwrap } from "./syntax.js";

type Method = "match" | "matchExhaustive";

/** What a call calls: a method, or the `match` that is imported. */
export type Callee = Method | "imported";

export interface Call {
  readonly call: CallExpression;
  readonly receiver: Node;
  /** The method's name, or nothing for the imported `match`. */
  readonly method: Method | undefined;
  /** Whether it is `receiver?.match(…)`. */
  readonly optional: boolean;
  readonly arms: readonly Arm[];
}

/** `imported` has the spellings of the imported `match` that nothing shadows. */
export function calleeOf(
  { callee }: CallExpression,
  imported: readonly string[],
): Callee | undefined {
  if (callee.type === "Identifier") return imported.includes(callee.name) ? "imported" : undefined;
  if (callee.type !== "MemberExpression" || callee.computed) return;
  const { object, property } = callee;
  if (property.type !== "Identifier") return;
  const { name } = property;
  if (object.type === "Identifier" && imported.includes(`${object.name}.${name}`))
    return "imported";
  return name === "match" || name === "matchExhaustive" ? name : undefined;
}

const isFallback = ({ tag }: Arm): boolean => tag === undefined;
const isNumbered = ({ tag }: Arm): boolean => String(Number(tag)) === tag;

function readFunctionCall(call: CallExpression): Call | undefined {
  const [receiver, object, extra] = call.arguments;
  if (!receiver || !object || extra || receiver.type === "SpreadElement") return;
  const arms = readArms(object);
  // This `match` calls its fallback with the arms as `this`.
  if (!arms || arms.some((arm) => isFallback(arm) && arm.kind === "named")) return;
  return { call, receiver, method: undefined, optional: false, arms };
}

function readMethodCall(call: CallExpression, method: Method): Call | undefined {
  const [object, second, extra] = call.arguments;
  if (!object || extra || call.callee.type !== "MemberExpression") return;
  const { object: receiver, optional } = call.callee;
  const arms = readArms(object);
  if (!arms || receiver.type === "Super") return;
  // A factory whose `keys` are numbers makes tags that are numbers, and these find their arms too.
  if (arms.some(isNumbered)) return;
  if (method === "matchExhaustive" && arms.some(isFallback)) return;
  if (second) {
    const onUnknown = method === "matchExhaustive" && readArm(undefined, second);
    if (!onUnknown) return;
    arms.push(onUnknown);
  }
  return { call, receiver, method, optional, arms };
}

/** Returns nothing unless branches can do all that the call does. */
export function readCall(node: CallExpression, callee: Callee): Call | undefined {
  const call = callee === "imported" ? readFunctionCall(node) : readMethodCall(node, callee);
  if (!call) return;
  // A function or class would take the name of the variable that it is put in.
  const receiver = unwrap(call.receiver);
  return isFunction(receiver) || isClass(receiver) ? undefined : call;
}
