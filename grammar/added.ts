// The nodes that `defineDialect` makes for a dialect. They are no part of the standard tree.
import type {
  Body,
  Expression,
  Extras,
  HardwareQubit,
  Id,
  Param,
  Span,
  Standard,
  Tagged,
  ValueType,
} from "./ast";

/** A pragma that a dialect has a grammar for: its first word, and what was read after it. */
export type ParsedPragma<Content extends Tagged = Tagged> = readonly [
  tag: "parsed_pragma",
  word: string,
  content: Content,
  span: Span,
];

export type ParsedCal<X extends Extras = Standard> = readonly [tag: "parsed_cal", body: Body<X>, span: Span];

export type ParsedDefcal<X extends Extras = Standard> = readonly [
  tag: "parsed_defcal",
  name: string,
  arguments: readonly (Param<X> | Expression<X>)[],
  operands: readonly (Id | HardwareQubit)[],
  returnType: ValueType<X> | null,
  body: Body<X>,
  span: Span,
];

/** A type whose values can be declared, passed and assigned, and nothing more. */
export type OpaqueType<Name extends string = string> = readonly [tag: "opaque_type", name: Name, span: Span];
