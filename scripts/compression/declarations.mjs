// Takes a compiled module apart into declarations, and tells in which orders they still load.

import { parseAst } from "rollup/parseAst";

/** These keep the function that they are given for later. */
const DEFERRING_CALLS = ["memoize", "budget"];

function namesIn(node, names = new Set()) {
  if (node.type === "Identifier") names.add(node.name);
  for (const [key, child] of Object.entries(node)) {
    const isPropertyName = (key === "key" || key === "property") && !node.computed;
    if (child && typeof child === "object" && !isPropertyName) namesIn(child, names);
  }
  return names;
}

/** The names that making a value uses at once, and not when it is called. */
function usedAtOnce(value) {
  if (!value || /Function/.test(value.type)) return [];
  if (value.type === "ObjectExpression") {
    return value.properties.flatMap((property) => usedAtOnce(property.value ?? property));
  }
  if (value.type.startsWith("Class")) {
    const keys = value.body.body.filter((member) => member.computed).map(({ key }) => key);
    return [value.superClass, ...keys].flatMap(usedAtOnce);
  }
  if (DEFERRING_CALLS.includes(value.callee?.name)) {
    return [value.callee, ...value.arguments].flatMap(usedAtOnce);
  }
  return [...namesIn(value)];
}

function declaration(name, node, value, kind) {
  const members = value?.type.startsWith("Class") ? value.body.body : [];
  if (members.some(({ type }) => type !== "MethodDefinition")) {
    throw new Error(`${name} has a field, whose place in the class may matter.`);
  }
  return { name, node, value, kind, members };
}

/** What tells a member from the others of its class, such as `"static get utcInstance"`. */
export function memberName({ static: isStatic, kind, key, computed }) {
  const words = [isStatic && "static", /^[gs]et$/.test(kind) && kind, computed ? "[]" : key.name];
  return words.filter(Boolean).join(" ");
}

/** Splits a module into imports, declarations, and the statements and exports that follow them. */
export function splitModule(code) {
  const [imports, declarations, statements] = [[], [], []];
  for (const node of parseAst(code).body) {
    if (node.type === "ImportDeclaration") imports.push(node);
    else if (node.type === "VariableDeclaration") {
      for (const each of node.declarations) {
        if (!each.id.name) throw new Error("A module may only declare single names.");
        declarations.push(declaration(each.id.name, each, each.init, node.kind));
      }
    } else if (node.id) declarations.push(declaration(node.id.name, node, node));
    else statements.push(node);
  }
  return { imports, declarations, statements };
}

/** For each name, the names that must be declared before it. */
function prerequisites(declarations) {
  const uses = new Map(declarations.map(({ name, node }) => [name, namesIn(node)]));
  return new Map(
    declarations.map(({ name, value }, index) => {
      const reached = new Set(usedAtOnce(value));
      for (const each of reached) for (const next of uses.get(each) ?? []) reached.add(next);
      // The module loads as it is, so only what is hoisted or stands earlier can be needed.
      const loaded = declarations.filter(
        (other, place) => place < index || other.node.type === "FunctionDeclaration",
      );
      return [name, loaded.map((other) => other.name).filter((other) => reached.has(other))];
    }),
  );
}

/** The names in the wanted order. Those that it lacks are new, and go last. */
export function inOrder(names, wanted = []) {
  const known = new Set(names);
  return [...new Set([...wanted.filter((name) => known.has(name)), ...names])];
}

/** Returns a function that takes names in a wanted order, and gives the nearest order that loads. */
export function arranger(declarations) {
  const needs = prerequisites(declarations);
  return (wanted) => {
    const placed = new Set();
    let waiting = [];
    for (const name of inOrder([...needs.keys()], wanted)) {
      waiting.push(name);
      for (let size; size !== placed.size;) {
        size = placed.size;
        for (const each of waiting) {
          if (needs.get(each).every((need) => placed.has(need))) placed.add(each);
        }
        waiting = waiting.filter((each) => !placed.has(each));
      }
    }
    return [...placed];
  };
}
