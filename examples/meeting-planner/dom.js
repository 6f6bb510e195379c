/* global document, Option */

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// The setters leave alone what is already right. Otherwise a field would lose its caret, an open
// list its place, and a screen reader would repeat itself.

export function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

export function setValue(control, value) {
  if (control.value !== String(value)) control.value = value;
}

/** `options` is a list of `[value, label]`. */
export function setOptions(select, options, chosen) {
  const present = [...select.options].map(({ value, text }) => [value, text]);
  if (String(present) !== String(options)) {
    select.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
  }
  setValue(select, chosen);
}
