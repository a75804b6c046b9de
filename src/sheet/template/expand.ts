/**
 * Runs a template by walking Handlebars' syntax tree. Nothing is compiled to code, each fault has its line, and a branch
 * that is not taken is still walked to check it: compiled Handlebars lets `{{#if typo}}` drop a clause without a word.
 */
import { fail, InputError, type Report, type Span } from "../../values/diagnostic.ts";
import { extended } from "../../values/extended.ts";
import type { Source } from "../../values/source.ts";
import type { Text } from "../document.ts";
import { plainText, textOf } from "../text.ts";
import { mapBlocks } from "../walk.ts";
import { ASSUMING, checkInExample, type Example, exampleOf } from "./assuming.ts";
import { checkCall, type Helper, type HelperCall, isKnown, type Sheet, type Signature } from "./helper.ts";
import { Output } from "./output.ts";
import type { Partials } from "./partials.ts";
import * as problems from "./problems.ts";
import { lookUp, type Scope } from "./scope.ts";
import {
  type Argument,
  type Arguments,
  type BlockStatement,
  type Call,
  parseQuoted,
  type PartialStatement,
  type Program,
  type Statement,
  type Template,
} from "./syntax.ts";
import { CONTAINERS, isTruthy, type Value } from "./value.ts";

const MAX_TEMPLATE_STEPS = 200_000;
const MAX_PARTIAL_DEPTH = 10;
/** Nobody reads more in one run. */
export const MOST_TEMPLATE_FAULTS = 100;
const BLOCKS = ["if", "unless", "each", "with", "assuming", ...CONTAINERS];

export interface Surroundings {
  readonly sheet: Sheet;
  readonly helpers: ReadonlyMap<string, Helper>;
  readonly partials: Partials;
  readonly report: Report;
}

interface Frame {
  readonly source: Source;
  readonly scope: Scope;
  /** False in a branch that is only checked. */
  readonly isLive: boolean;
  /** The partials that lead here. */
  readonly within: readonly string[];
  /** Present within `{{#assuming}}`, and null there if it is only checked. */
  readonly example?: Example | null;
}

/** Without `isLive`, the whole template is only checked. */
export function expand({ source, program }: Template, data: Value, surroundings: Surroundings, isLive = true): Output {
  const expander = new Expander(surroundings);
  expander.program(program, { source, scope: { self: data, locals: new Map() }, isLive, within: [] });
  return expander.output;
}

class Expander {
  readonly output = new Output();
  private steps = 0;
  private readonly faulty = new Set<Statement>();

  constructor(private readonly around: Surroundings) {}

  program(program: Program | undefined, frame: Frame): void {
    for (const statement of program?.body ?? []) {
      if (this.steps > MAX_TEMPLATE_STEPS) return;
      const { line, column } = statement.loc.start;
      const span = extended(frame.source.spanOfLine(line), { column: column + 1, length: 2 });
      try {
        if (++this.steps > MAX_TEMPLATE_STEPS) fail(problems.TOO_LONG);
        this.statement(statement, frame, span);
      } catch (thrown) {
        if (!(thrown instanceof InputError)) throw thrown;
        this.around.report.add(...thrown.diagnostics.map((each) => (each.span ? each : { ...each, span })));
        const isTooLong = thrown.diagnostics.some(({ code }) => code === problems.TOO_LONG.code);
        if (isTooLong || this.faulty.add(statement).size >= MOST_TEMPLATE_FAULTS) this.steps = Infinity;
      }
    }
  }

  private statement(statement: Statement, frame: Frame, span: Span): void {
    switch (statement.type) {
      case "CommentStatement":
        return;
      case "ContentStatement": {
        const { value, original, loc } = statement;
        const firstLine = loc.start.line + original.slice(0, original.indexOf(value)).split("\n").length - 1;
        if (frame.isLive) this.output.write(value, (offset) => frame.source.spanOfLine(firstLine + offset));
        else this.output.skip(value);
        return;
      }
      case "MustacheStatement":
        return this.print(this.call(statement, frame, span), statement, frame, span);
      case "BlockStatement":
        return this.block(statement, frame, span);
      case "PartialStatement":
        return this.partial(statement, frame, span);
      default:
        return fail(problems.UNSUPPORTED);
    }
  }

  private print(value: Value, call: Call, { isLive }: Frame, span: Span): void {
    const name = nameOf(call);
    if (typeof value === "string")
      return isLive ? this.output.place({ kind: "text", text: textOf(value) }, span) : undefined;
    if (value === null) return isLive ? fail(problems.emptyField(name)) : undefined;
    if (typeof value === "boolean" || value.kind === "fields" || value.kind === "list")
      return fail(problems.notPrintable(name));
    if (isLive) this.output.place(value, span);
  }

  private call(call: Call, frame: Frame, span: Span): Value {
    const { path, params, hash } = call;
    const { helpers } = this.around;
    const name = path.type === "PathExpression" ? path.original : fail(problems.QUOTED_FIELD);
    const helper = helpers.get(name);
    const isBare = params.length === 0 && !hash;
    // `{{label}}` in a loop is the item's field, and `{{label "AP"}}` is the helper.
    const needsArguments = helper?.parameters.some((each) => !/[?*]$/.test(each)) ?? true;
    if (isBare && (needsArguments || frame.scope.locals.has(name))) return this.argument(path, frame, span);
    if (!helper) return fail(problems.unknownHelper(name, [...helpers.keys()]));

    const checked = this.checked(call, name, helper, frame, span);
    if (!checked) return null;
    const value = helper.run(checked);
    if (typeof value !== "object" || value?.kind !== "blocks") return value;
    return {
      ...value,
      blocks: mapBlocks(value.blocks, (block) => extended(block, { origin: { span, helper: name } })),
    };
  }

  /** Gives nothing in a branch that is only checked. */
  private checked(call: Call, name: string, signature: Signature, frame: Frame, span: Span): HelperCall | undefined {
    const { sheet } = this.around;
    const args = call.params.map((param) => wordOf(this.argumentOfHelper(param, frame, span), frame));
    const given = [...this.options(call, frame, span)];
    const options = new Map(
      given.map(([key, value]) => [key, typeof value === "boolean" ? value : wordOf(value, frame)]),
    );
    checkCall(sheet.calculation.tariff, name, signature, args, options);
    if (frame.example !== undefined) checkInExample(name, signature, args as string[], frame.example);
    if (!frame.isLive) return void this.output.untaken.calls.push({ helper: name, args, span });
    return {
      sheet: { ...sheet, calculation: (frame.example ?? sheet).calculation },
      args: args as string[],
      options: options as Map<string, string | boolean>,
      texts: new Map(given.flatMap(([key, value]) => (typeof value === "boolean" ? [] : [[key, runsOf(value)]]))),
      span,
    };
  }

  private argumentOfHelper(argument: Argument, frame: Frame, span: Span): Value {
    try {
      return this.argument(argument, frame, span);
    } catch (thrown) {
      const { tariff } = this.around.sheet.calculation;
      const isId = argument.type === "PathExpression" && isKnown(tariff, "name", argument.original);
      if (isId) fail(problems.unquotedId(argument.original));
      throw thrown;
    }
  }

  private argument(argument: Argument, frame: Frame, span: Span): Value {
    switch (argument.type) {
      case "PathExpression":
        return lookUp(frame.scope, argument, [...this.around.helpers.keys()]);
      case "SubExpression":
        return this.call(argument, frame, span);
      case "StringLiteral":
        return argument.value.includes("{{") ? this.quoted(argument.value, frame, span) : argument.value;
      case "BooleanLiteral":
        return argument.value;
      case "NumberLiteral":
        return String(argument.value);
      default:
        return null;
    }
  }

  /** Words with fields and helpers among them, as in `title="Stand: {{shortDate}}"`. */
  private quoted(words: string, frame: Frame, span: Span): Value {
    const parts = parseQuoted(words).body.map((part) => {
      if (part.type === "ContentStatement") return textOf(part.value);
      if (part.type !== "MustacheStatement") return fail(problems.NOT_A_WORD);
      const value = this.call(part, frame, span);
      if (value === null) return frame.isLive ? fail(problems.emptyField(nameOf(part))) : [];
      return runsOf(value);
    });
    return frame.isLive ? { kind: "text", text: parts.flat() } : null;
  }

  private options({ hash }: Arguments, frame: Frame, span: Span): Map<string, Value> {
    return new Map(hash?.pairs.map(({ key, value }) => [key, this.argument(value, frame, span)]));
  }

  private block(block: BlockStatement, frame: Frame, span: Span): void {
    const { params, hash, program, inverse } = block;
    const name = nameOf(block);
    if (!BLOCKS.includes(name))
      fail(
        problems.unknownHelper(
          `#${name}`,
          BLOCKS.map((each) => `#${each}`),
        ),
      );
    if (name === "assuming") return this.assuming(block, frame, span);
    const container = CONTAINERS.find((each) => each === name);
    if (params.length !== (container ? 0 : 1) || hash || (container && inverse))
      fail(problems.argumentCount(`#${name}`, container ? [] : ["field"]));
    const [subject] = params;
    if (container || !subject) {
      if (frame.isLive && container) this.output.place({ kind: "open", container }, span);
      this.program(program, frame);
      return frame.isLive ? this.output.place({ kind: "close" }, span) : undefined;
    }

    if (subject.type === "StringLiteral") fail(problems.QUOTED_FIELD);
    const value = this.argument(subject, frame, span);
    const holds = isTruthy(value) !== (name === "unless");
    const enter = (self: Value, isLive: boolean, loop: readonly (readonly [string, Value])[] = []): void => {
      const locals = new Map([
        ...loop,
        ...(program?.blockParams?.slice(0, 1).map((each) => [each, self] as const) ?? []),
      ]);
      this.program(program, { ...frame, isLive, scope: { self, locals, outer: frame.scope } });
    };
    if (name === "each") {
      const { items, blank } = typeof value === "object" && value?.kind === "list" ? value : fail(problems.NOT_A_LIST);
      const isLive = frame.isLive && holds;
      (isLive ? items : [blank]).forEach((item, index) =>
        enter(item, isLive, [
          ["@first", index === 0],
          ["@last", index === items.length - 1],
        ]),
      );
    } else if (name === "with") enter(value, frame.isLive && holds);
    else this.program(program, { ...frame, isLive: frame.isLive && holds });
    this.program(inverse, { ...frame, isLive: frame.isLive && !holds });
  }

  private assuming(block: BlockStatement, frame: Frame, span: Span): void {
    if (block.inverse) fail(problems.UNSUPPORTED);
    const call = this.checked(block, "#assuming", ASSUMING, frame, span);
    const example = call ? exampleOf(call) : null;
    const locals = new Map([...frame.scope.locals, ...Object.entries(example?.fields ?? {})]);
    this.program(block.program, { ...frame, example, scope: { ...frame.scope, locals } });
    if (!example?.note) return;
    this.output.write("\n", () => span);
    this.output.place({ kind: "blocks", blocks: [{ ...example.note, origin: { span, helper: "assuming" } }] }, span);
    this.output.write("\n", () => span);
  }

  private partial(statement: PartialStatement, frame: Frame, span: Span): void {
    const { name: named, params } = statement;
    const name =
      named.type === "PathExpression"
        ? named.original
        : named.type === "StringLiteral"
          ? named.value
          : fail(problems.UNSUPPORTED);
    if (frame.within.includes(name)) fail(problems.partialCycle(name));
    if (frame.within.length >= MAX_PARTIAL_DEPTH) fail(problems.tooDeep(MAX_PARTIAL_DEPTH));
    const { source, program } = this.around.partials.get(name);
    const self = params[0] ? this.argument(params[0], frame, span) : frame.scope.self;
    const scope = { self, locals: this.options(statement, frame, span), outer: frame.scope };
    this.program(program, { ...frame, source, scope, within: [...frame.within, name] });
  }
}

/** An argument as plain text. In a branch that is only checked, what is not filled is not known. */
function wordOf(value: Value, { isLive }: Frame): string | undefined {
  return value === null && !isLive ? undefined : plainText(runsOf(value));
}

function runsOf(value: Value): Text {
  if (typeof value === "string") return textOf(value);
  return typeof value === "object" && value?.kind === "text" ? value.text : fail(problems.NOT_A_WORD);
}

const nameOf = ({ path }: Call): string => (path.type === "PathExpression" ? path.original : "");
